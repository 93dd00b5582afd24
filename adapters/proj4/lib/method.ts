// Every file of proj4's `lib/projections`. Those methods are all built in, and with no names this one adds nothing.
export default { names: [] };
