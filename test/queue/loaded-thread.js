const loader = new Error().stack;

export default () => ({ isRequired: /require/i.test(loader) });
