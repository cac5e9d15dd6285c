const VALUE_TYPES = ['object', 'closure'];

/** Counts the live objects and functions. Unlike the heap's size, this ignores compiled code. */
export async function countObjects(session) {
  let json = '';
  const collect = ({ chunk }) => (json += chunk);
  session.on('HeapProfiler.addHeapSnapshotChunk', collect);
  await session.send('HeapProfiler.takeHeapSnapshot');
  session.off('HeapProfiler.addHeapSnapshotChunk', collect);

  // The nodes are one flat list of numbers, and each node's first is its type.
  const { snapshot, nodes } = JSON.parse(json);
  const { node_fields: fields, node_types: types } = snapshot.meta;
  const isValue = (type) => VALUE_TYPES.includes(types[0][type]);
  return nodes.filter((type, index) => index % fields.length === 0 && isValue(type)).length;
}
