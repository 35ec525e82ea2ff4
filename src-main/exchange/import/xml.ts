import { Parser } from 'htmlparser2';

export type Attributes = Record<string, string | undefined>;

interface Visitor {
  open?(name: string, attributes: Attributes): void;
  text?(text: string): void;
  /** `text` is what stood since the last tag opened, which is all that an element with no children holds. */
  close?(name: string, text: string): void;
}

/** Some programs put a prefix on every name. */
const local = (name: string): string => name.slice(name.indexOf(':') + 1);

export function walkXml(xml: string, { open, text: hear, close }: Visitor): void {
  let text = '';
  new Parser(
    {
      onopentag(name, attributes) {
        text = '';
        open?.(local(name), attributes);
      },
      ontext(more) {
        text += more;
        hear?.(more);
      },
      onclosetag: (name) => close?.(local(name), text),
    },
    { xmlMode: true },
  ).end(xml);
}

/** The attributes of every element of one name. */
export function elementsOf(xml: string, wanted: string): Attributes[] {
  const found: Attributes[] = [];
  walkXml(xml, { open: (name, attributes) => void (name === wanted && found.push(attributes)) });
  return found;
}

export const isSet = (attribute: string | undefined): boolean => attribute === '1' || attribute === 'true';
