-- A row with a code and no quantity is now one slab, and unlimited has to be 'said'. Until now such a row was
-- unlimited, so those that are stored stay so, as 'assumed', until someone gives them a quantity.
ALTER TABLE stock ADD unlimited TEXT CHECK (unlimited IS NULL OR (unlimited IN ('said', 'assumed') AND quantity IS NULL));

UPDATE stock SET unlimited = 'assumed'
WHERE trim(code) != '' AND NOT remnant AND quantity IS NULL AND unreadable ->> 'quantity' IS NULL;
