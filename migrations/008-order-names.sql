-- The number and customer of each order of a released plan, as they were at its release. Its name is worded from them.
-- NULL for a draft, which follows its orders.
ALTER TABLE plans ADD order_names TEXT CHECK (order_names IS NULL OR json_valid(order_names));

-- Until now only the finished name was kept. A plan whose orders no longer give that name keeps it, in its language.
WITH words (unnamed, orders, more) AS (
  VALUES ('Unnamed order', 'Orders ', ' and %d more'), ('Pedido sem nome', 'Pedidos ', ' e mais %d')
), named AS (
  SELECT plan_id, order_id, trim(number) AS number, trim(customer) AS customer,
    row_number() OVER (PARTITION BY plan_id ORDER BY order_id) AS place
  FROM plan_orders JOIN orders ON id = order_id
), worded AS (
  SELECT plan_id, json_group_array(json_object('number', number, 'customer', customer) ORDER BY place) AS names,
    iif(
      count(*) = 1,
      coalesce(nullif(concat_ws(' · ', nullif(number, ''), nullif(customer, '')), ''), unnamed),
      words.orders
        || group_concat(coalesce(nullif(number, ''), nullif(customer, ''), unnamed), ', ' ORDER BY place) FILTER (WHERE place <= 6)
        || iif(count(*) > 6, format(more, count(*) - 6), '')
    ) AS name
  FROM named, words GROUP BY plan_id, unnamed
)
UPDATE plans SET order_names = names FROM worded WHERE plan_id = id AND worded.name = plans.name AND state <> 'draft';
