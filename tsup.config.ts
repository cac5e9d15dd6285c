import { copyFile, readdir, readFile, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { transformAsync, types, type PluginObj } from '@babel/core';
import { defineConfig } from 'tsup';

const clientFiles = ['index.js', 'index.cjs', 'testing.js', 'testing.cjs'];
const COMMON_IMPORTS = /^(jsxs?|use(Context|Memo|Ref|State))$/;

// A banner would mark every entry, and bundling drops a directive that is in the source.
// The directive shares the first line so that source maps keep their line numbers.
async function markAsClient(file: string) {
  const code = await readFile(file, 'utf8');
  await writeFile(file, `"use client";${code}`);
}

// React is CommonJS, so an app's bundler turns each `useState(…)` into `(0, react.useState)(…)`.
// A constant of the same name is read once, and is shorter. It also stays on the import's line.
async function aliasReact(file: string) {
  const code = await readFile(file, 'utf8');
  const aliased = code.replace(
    /^import \{ (.*) \} from "(react.*)";/gm,
    (_, list: string, from) => {
      const names = list.split(', ');
      const common = names.filter((name) => COMMON_IMPORTS.test(name));
      const imports = names.map((name) => (common.includes(name) ? `${name} as _${name}` : name));
      const constants = common.map((name) => ` const ${name} = _${name};`);
      return `import { ${imports.join(', ')} } from "${from}";${constants.join('')}`;
    },
  );
  await writeFile(file, aliased);
}

// `function f() {}` becomes `const f = () => {}`, which has the same name in a stack trace. Minifiers
// never make that change, and it saves an app half a kilobyte.
// So no function declaration in the source may use `this` or `arguments`, and one at the top level may
// not be called above itself while the module loads.
const asArrows: PluginObj = {
  visitor: {
    BlockStatement: {
      exit: ({ node }) => void (node.body = declareBeforeUse(node.body).map(asArrow)),
    },
    Program: { exit: ({ node }) => void (node.body = node.body.map(asArrow)) },
  },
};

function asArrow(statement: types.Statement): types.Statement {
  if (!types.isFunctionDeclaration(statement) || statement.generator) return statement;
  const { id, params, body, async } = statement;
  const arrow = types.arrowFunctionExpression(params, body, async);
  return types.variableDeclaration('const', [types.variableDeclarator(id!, arrow)]);
}

/** A constant is not hoisted, so each function moves up to before the first statement that may call it. */
function declareBeforeUse(statements: types.Statement[]): types.Statement[] {
  const functions = statements.filter((each) => types.isFunctionDeclaration(each));
  const ordered = new Set<types.Statement>();
  const reached = new Set<types.Node>();

  function declareNamesIn(node: types.Node) {
    types.traverseFast(node, (inner) => {
      const named =
        types.isIdentifier(inner) && functions.find(({ id }) => id!.name === inner.name);
      if (!named || reached.has(named)) return;
      reached.add(named);
      declareNamesIn(named);
      ordered.add(named);
    });
  }

  for (const statement of statements) {
    if (!types.isFunctionDeclaration(statement)) declareNamesIn(statement);
    ordered.add(statement);
  }
  return [...ordered];
}

// The package has no source maps, so its code must stay readable. Only the size check asks for maps.
export default defineConfig(({ outDir = 'dist', sourcemap }) => ({
  entry: {
    index: 'src/index.ts',
    core: 'src/core/index.ts',
    history: 'src/history/index.ts',
    testing: 'src/testing/index.ts',
  },
  format: ['esm', 'cjs'],
  // Shared chunks keep one copy of each context and of StackError across the entries.
  splitting: true,
  // Rollup merges each file's imports of React, which apps would ship even for unused files.
  treeshake: { moduleSideEffects: false },
  plugins: [
    {
      name: 'arrows',
      async renderChunk(code, { path }) {
        const options = { sourceMaps: Boolean(sourcemap), sourceFileName: path, configFile: false };
        const result = await transformAsync(code, { ...options, plugins: [asArrows] });
        return { code: result!.code!, map: result!.map };
      },
    },
  ],
  // Terser does only what saves bytes after an app's own minifier has run. It renames nothing.
  minify: 'terser',
  terserOptions: {
    compress: {
      defaults: false,
      module: true,
      // These fold named constants, which apps' bundlers leave as variables.
      evaluate: true,
      reduce_vars: true,
      unused: true,
      collapse_vars: true,
      // These tidy up what folding leaves.
      if_return: true,
      conditionals: true,
      booleans: true,
      arrows: true,
      dead_code: true,
      side_effects: true,
      passes: 2,
    },
    mangle: false,
    keep_classnames: true,
    sourceMap: Boolean(sourcemap),
    format: { beautify: true, ecma: 2020, indent_level: 2, preserve_annotations: true },
  },
  // The platform's constants are folded like our own.
  define: {
    'Node.ELEMENT_NODE': '1',
    'Node.TEXT_NODE': '3',
    'Event.CAPTURING_PHASE': '1',
  },
  // Leaves process.env.NODE_ENV for the app's bundler to replace.
  platform: 'neutral',
  target: 'es2022',
  dts: true,
  clean: true,
  async onSuccess() {
    await copyFile('src/styles.css', join(outDir, 'styles.css'));
    const modules = (await readdir(outDir)).filter((file) => file.endsWith('.js'));
    await Promise.all(modules.map((file) => aliasReact(join(outDir, file))));
    await Promise.all(clientFiles.map((file) => markAsClient(join(outDir, file))));
  },
}));
