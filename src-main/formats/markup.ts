/** XML or HTML that is known to be well formed. Anything else put into it is text. */
export class Markup {
  readonly text: string;

  constructor(text: string) {
    this.text = text;
  }
}

export type Content = Markup | string | number | false | null | undefined | Content[];

const ENTITIES: Record<string, string> = { '&': '&amp;', '<': '&lt;', '>': '&gt;', '"': '&quot;', "'": '&#39;' };

function render(content: Content): string {
  if (content instanceof Markup) return content.text;
  if (Array.isArray(content)) return content.map(render).join('');
  if (content === false || content === null || content === undefined) return '';
  // XML cannot hold most control characters at all.
  return String(content).replace(/[&<>"']|(?![\t\n\r])[\p{Cc}\uFFFE\uFFFF]/gu, (mark) => ENTITIES[mark] ?? ' ');
}

/** A template that escapes every value put into it. */
export function markup(strings: TemplateStringsArray, ...values: Content[]): Markup {
  return new Markup(strings.map((text, i) => text + render(values[i])).join(''));
}

export const xmlFile = ({ text }: Markup): string => `<?xml version="1.0" encoding="UTF-8"?>\n${text}\n`;
