// Run in a process of its own: prints the milliseconds that a library takes to load, and then to give its first Dates.
import { LIBRARIES, RULES } from './libraries.mjs';

const { load, list, toDates = (dates) => dates } = LIBRARIES[process.argv[2]];
const start = performance.now();
const library = await load();
const loaded = performance.now();
const { length } = toDates(list(library, RULES[0]));
const end = performance.now();
if (length !== RULES[0].count) throw new Error(`${process.argv[2]} gave ${length} dates.`);
console.log(JSON.stringify({ loading: loaded - start, call: end - loaded }));
