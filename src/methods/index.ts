// Every method as the readers and writers know it. Importing these brings no kernel: see `list/fill.ts`.
export * from './list/catalog.generated.js';
