/** How many grids and methods the program has added. Whatever was built before the last of them is built again. */
export const additions = { count: 0 };
