import { join } from 'node:path';
import ts from 'typescript';
import { root } from '../../support/project.mjs';

/** Compiles `sample` as a file of src beside `files`. Gives their syntax trees in that order. */
export function compile({ sample, files }) {
  const paths = ['sample.ts', ...files].map((file) => join(root, 'src', file));
  const { config } = ts.readConfigFile(join(root, 'tsconfig.json'), ts.sys.readFile);
  const { options } = ts.parseJsonConfigFileContent(config, ts.sys, root);
  const host = ts.createCompilerHost(options);
  host.readFile = (path) => (join(path) === paths[0] ? sample : ts.sys.readFile(path));
  const program = ts.createProgram(paths, options, host);
  return {
    checker: program.getTypeChecker(),
    sources: paths.map((path) => program.getSourceFile(path)),
  };
}

/** The nodes of a file that pass a test, each as its path and its text. */
export function findNodes(source, test) {
  const found = [];
  (function visit(node) {
    if (test(node)) found.push(`${source.fileName.slice(root.length)}: ${node.getText()}`);
    ts.forEachChild(node, visit);
  })(source);
  return found;
}
