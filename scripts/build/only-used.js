/** Leaves a module out unless something of it is used, or a list of exports would bring all that it names. */
export const onlyWhatIsUsed = {
  name: 'only-what-is-used',
  setup(bundler) {
    bundler.onResolve({ filter: /^\.|^@fic\// }, async ({ path, kind, resolveDir, pluginData }) => {
      // Libraries mark their own modules, and resolving each of the icons here would take most of a minute.
      if (pluginData || kind !== 'import-statement' || resolveDir.includes('node_modules')) return undefined;
      const found = await bundler.resolve(path, { kind, resolveDir, pluginData: true });
      return { ...found, sideEffects: false };
    });
  },
};
