// The package's public entry, for bespoke.config.ts and for plug-ins. It is JavaScript so that Node can import it from
// node_modules, and index.d.ts has its types.
export { z } from 'zod';

/**
 * Each of these only gives its argument a type. The shop checks the whole configuration when it starts.
 * @template T
 * @param {T} definition
 */
const define = (definition) => definition;

export const defineConfig = define;
export const definePaymentMethod = define;
export const defineDeliveryCalculator = define;
export const defineTaxCalculator = define;
export const defineEventHandler = define;
