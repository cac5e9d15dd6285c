import { copyFile, readdir, readFile, writeFile } from 'node:fs/promises';
import { basename, isAbsolute } from 'node:path';
import { defineConfig } from 'tsup';

const clientFiles = ['index.js', 'index.cjs', 'testing.js', 'testing.cjs'];

/**
 * Fields that only the library reads, by what has them. An app's minifier can't know that, so the
 * build shortens them. Never list one that is public or stored, or that is read from an object of
 * the app's, such as props or a spec.
 */
export const privateFields = Object.values({
  store: `store config instances attachments extensions onWake provided lastId attempts
    isRefused calls asking lastRequest motion holders batch emit listener`,
  instance: 'instance tabSet cuts guards settle question heir gone mapped enteredBy',
  extensions: 'askLeaveGuards isQuestion redirect afterRender findInTabs openIn urls showing',
  tabs: 'way reach findGuarded optionsOf isHidden openUnmounted',
  request: `request created answer retracts isCleared mayRedirect isDetour leaving closesDialogs
    arrive onCommit onRefuse waitsOn detour legs`,
  outlet: `scope scenes slots painted amend shown commit hasStep inFlow onExited onRetry frozen
    caught isClosed`,
  player: 'along scrub scrubbed playback tracks waits holds prepare parts still',
  tree: `original standIn served hasMoved isRestored isBare waitingIn untitled undo retract
    rank released findIn hydrating`,
  loading: `parked parking isPreload isPrerendered isAllowed expiry beneath revision wasKept
    titles thrown answered fetchChunk chunkOf forgetFailure linger preloadingAt isParked
    lingering inputs`,
  split: `panes inView servedList listOf paneOf areaOf recast keepsFocus listInView activeList
    followsList addFromList isFromList isWide entrance`,
  document: 'region undos saved',
  modal: `arrange canGrow hasExpanded hasPopup isMultiStep isOverKit isShown mayCloseLate natural
    noteFocus onBubbled onEscape onGone onPlayed onUncovered openers
    panelRef settleAt shellKey sideOf wasInPlace wasUsed`,
  history: `addressOf addresses allowance backTo boundary catchUp hrefIn isEarly
    isPending isStuck isSure isTyped isWritten landing moves noteFrames
    onArrival onArrive onFollow onLeave onMove onShown onState onTyped onWritten openAnchor
    otherwise patterns routed seenAt specs toHref toUrl wanted`,
}).flatMap((names) => names.split(/\s+/));

// A banner would mark every entry, and bundling drops a directive that is in the source.
// The directive shares the first line so that source maps keep their line numbers.
async function markAsClient(file: string) {
  const code = await readFile(file, 'utf8');
  await writeFile(file, `"use client";${code}`);
}

// For code that has no source, Terser's maps name the built file by its absolute path.
async function makeRelative(file: string) {
  const map = JSON.parse(await readFile(file, 'utf8')) as { sources: string[] };
  map.sources = map.sources.map((source) => (isAbsolute(source) ? basename(source) : source));
  await writeFile(file, JSON.stringify(map));
}

export default defineConfig({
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
  esbuildOptions(options) {
    options.mangleProps = new RegExp(`^(${privateFields.join('|')})$`);
  },
  // Folds named constants, which apps' bundlers leave as variables. Other names and line breaks stay.
  minify: 'terser',
  terserOptions: {
    // Terser shares this object among files, so it is told outright to keep CJS's "use strict".
    // Only trivial functions are inlined: a component that moved into another would be made anew.
    compress: { module: true, directives: false, hoist_funs: true, inline: 1, reduce_funcs: false },
    mangle: false,
    keep_fnames: true,
    keep_classnames: true,
    sourceMap: true,
    format: { beautify: true, indent_level: 2, preserve_annotations: true },
  },
  // Leaves process.env.NODE_ENV for the app's bundler to replace.
  platform: 'neutral',
  target: 'es2022',
  dts: true,
  sourcemap: true,
  clean: true,
  async onSuccess() {
    await copyFile('src/styles.css', 'dist/styles.css');
    await Promise.all(clientFiles.map((file) => markAsClient(`dist/${file}`)));
    const maps = (await readdir('dist')).filter((file) => file.endsWith('.map'));
    await Promise.all(maps.map((file) => makeRelative(`dist/${file}`)));
  },
});
