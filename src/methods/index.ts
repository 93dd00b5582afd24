// Every method as the readers and writers know it: all that it declares, with a kernel that is loaded apart.
export * from './list/catalog.generated.js';
