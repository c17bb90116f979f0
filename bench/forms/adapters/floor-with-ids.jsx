// The floor, with the id that a label needs on each input. The other peers' adapters set none.
import floor from './floor.jsx';

export default (options) => floor({ ...options, idOf: (name) => `id-${name}` });
