import { Marked } from 'marked';
import { gfmHeadingId } from 'marked-gfm-heading-id';
import { readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import type { Plugin } from 'vite';

/** Turns `docs/x.md?page` into HTML, whose links lead to the console's /help. */
export const manual: Plugin = {
  name: 'manual',
  enforce: 'pre',
  load(id) {
    if (!id.endsWith('.md?page')) return undefined;
    const file = id.replace('?page', '');
    const pictures: string[] = [];
    const marked = new Marked(gfmHeadingId(), {
      walkTokens(token) {
        if (token.type === 'image')
          token.href = `PICTURE${pictures.push(join(dirname(file), token.href as string)) - 1}`;
      },
      renderer: {
        link({ href, tokens }) {
          const text = this.parser.parseInline(tokens);
          const [, page, part = ''] = /^([\w-]+)\.md(#.*)?$/.exec(href) ?? [];
          if (page) return `<a href="/help/${page}${part}">${text}</a>`;
          // The project's other files are not in the jar.
          return /^(#|https?:)/.test(href) ? `<a href="${href}">${text}</a>` : text;
        },
      },
    });
    const html = JSON.stringify(marked.parse(readFileSync(file, 'utf8'), { async: false }));
    const imports = pictures.map((picture, i) => `import picture${i} from ${JSON.stringify(picture)};`);
    return `${imports.join('')}export default ${html.replace(/PICTURE(\d+)/g, '" + picture$1 + "')};`;
  },
};
