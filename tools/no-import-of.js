// An ESLint rule that goes by the file which an import leads to, however its path is spelled. It passes over imports
// of types, which add nothing to a page.
import { relative } from 'node:path';
import { fileFor } from './no-import-cycle.js';

/** `paths` are folders and files, from the project's root. */
export const noImportOf = (paths, message) => ({
  meta: { type: 'problem', messages: { forbidden: `${message} This imports {{path}}.` } },
  create(context) {
    function check({ source, importKind, exportKind }) {
      if (importKind === 'type' || exportKind === 'type' || typeof source?.value !== 'string') return;
      const file = fileFor(source.value, context.filename);
      const path = file && relative(context.cwd, file).replaceAll('\\', '/');
      if (paths.some((one) => path === one || path?.startsWith(`${one}/`))) {
        context.report({ node: source, messageId: 'forbidden', data: { path } });
      }
    }
    return {
      ImportDeclaration: check,
      ImportExpression: check,
      ExportAllDeclaration: check,
      ExportNamedDeclaration: check,
    };
  },
});
