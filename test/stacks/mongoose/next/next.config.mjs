export default { serverExternalPackages: ['passfield'] };
