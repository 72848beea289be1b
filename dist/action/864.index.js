export const id = 864;
export const ids = [864];
export const modules = {

/***/ 78864:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   functions: () => (/* binding */ functions)
/* harmony export */ });
/* harmony import */ var node_child_process__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(31421);
/* harmony import */ var node_child_process__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_child_process__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_net__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(77030);
/* harmony import */ var node_net__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_net__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var _core_bytes_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(79596);
/* harmony import */ var _core_limits_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(36419);
/* harmony import */ var _core_programs_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(96894);
/* harmony import */ var _sources_git_checkout_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(91229);
/* harmony import */ var _values_characters_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(48124);
/* harmony import */ var _values_members_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(99301);
/* harmony import */ var _define_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(6926);
/* harmony import */ var _environment_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(29196);
/* harmony import */ var _strings_js__WEBPACK_IMPORTED_MODULE_10__ = __webpack_require__(98507);











const GIT = { name: 'git', path: 'git', timeoutSeconds: 30, steps: 5000 };
/** Long enough to type a passphrase. */
const PASS = { name: 'pass', path: 'pass', timeoutSeconds: 120, steps: 5000 };
/** Functions are synchronous and Node's resolver is not, so it runs in a process of its own. */
const RESOLVER = { name: 'the DNS look-up', path: process.execPath, timeoutSeconds: 30, steps: 100_000 };
const RESOLVE = `require('dns').lookup(process.argv[1], { all: true }, (error, found) => {
  if (error) process.stderr.write(error.code), process.exitCode = 1
  else process.stdout.write(found.map(({ address }) => address).join(' '))
})`;
const functions = {
    gitHEAD: (0,_define_js__WEBPACK_IMPORTED_MODULE_8__/* .plain */ .pj)([], (context) => {
        if (context.commit !== undefined)
            return context.commit;
        if (context.folder === undefined)
            throw new _values_members_js__WEBPACK_IMPORTED_MODULE_7__/* .CallError */ .RA('a remote resource set has no git repository');
        const env = (0,_sources_git_checkout_js__WEBPACK_IMPORTED_MODULE_5__/* .checkoutAround */ .aG)(context.folder, context.env)?.env ?? context.env;
        // The folder is the working directory, and never an argument.
        return run(GIT, ['rev-parse', 'HEAD'], { ...context, env }, context.folder);
    }),
    passLookup: (0,_define_js__WEBPACK_IMPORTED_MODULE_8__/* .plain */ .pj)(['string'], (key, context) => {
        (0,_environment_js__WEBPACK_IMPORTED_MODULE_9__/* .refuseIfRestricted */ .H)(context);
        if (!/^[^-\0][^\0]*$/.test(key))
            throw new _values_members_js__WEBPACK_IMPORTED_MODULE_7__/* .CallError */ .RA('the key must not be empty or begin with "-"');
        const secret = run(PASS, ['show', key], context);
        context.secrets.addValue(secret);
        return secret;
    }),
    lookupIPAddr: (0,_define_js__WEBPACK_IMPORTED_MODULE_8__/* .deriving */ .fn)(['string'], addressesOf),
    getHostByName: (0,_define_js__WEBPACK_IMPORTED_MODULE_8__/* .deriving */ .fn)(['string'], (host, context) => addressesOf(host, context)[0] ?? ''),
};
function addressesOf(host, context) {
    (0,_environment_js__WEBPACK_IMPORTED_MODULE_9__/* .refuseIfRestricted */ .H)(context);
    if ((0,node_net__WEBPACK_IMPORTED_MODULE_1__.isIP)(host) === 4)
        return [host];
    if (!/^[\w:][\w.:-]{0,253}$/.test(host))
        throw new _values_members_js__WEBPACK_IMPORTED_MODULE_7__/* .CallError */ .RA('argument 1 is not a host name');
    const addresses = new Set(run(RESOLVER, ['-e', RESOLVE, '--', host], context).split(' '));
    // Servers rotate their answers, which would change a manifest on every run.
    return [...addresses].sort((a, b) => (0,node_net__WEBPACK_IMPORTED_MODULE_1__.isIP)(a) - (0,node_net__WEBPACK_IMPORTED_MODULE_1__.isIP)(b) || (a < b ? -1 : 1));
}
const cachedOutput = (0,_define_js__WEBPACK_IMPORTED_MODULE_8__/* .cachePerRun */ .P3)();
/** The trimmed output. Each distinct command runs once in a run. */
function run(program, args, context, cwd) {
    const output = cachedOutput([program.name, cwd, ...args].join('\0'), context.budget, () => {
        context.budget.step(program.steps);
        let path;
        try {
            path = (0,_core_programs_js__WEBPACK_IMPORTED_MODULE_4__/* .findProgram */ .K)(program.path, context.env);
        }
        catch (error) {
            return startFailure(program, error);
        }
        const { error, status, stdout, stderr } = (0,node_child_process__WEBPACK_IMPORTED_MODULE_0__.spawnSync)(path, args, {
            cwd,
            env: (0,_core_programs_js__WEBPACK_IMPORTED_MODULE_4__/* .childEnvironment */ .Q)(context.env),
            stdio: ['ignore', 'pipe', 'pipe'],
            timeout: program.timeoutSeconds * 1000,
            killSignal: 'SIGKILL',
            maxBuffer: _core_limits_js__WEBPACK_IMPORTED_MODULE_3__/* .LIMITS */ .b.fileBytes,
            windowsHide: true,
        });
        if (error !== undefined)
            return startFailure(program, error);
        if (status === 0)
            return (0,_strings_js__WEBPACK_IMPORTED_MODULE_10__/* .trim */ .Bq)((0,_core_bytes_js__WEBPACK_IMPORTED_MODULE_2__/* .fromBytes */ .uK)(stdout), _values_characters_js__WEBPACK_IMPORTED_MODULE_6__/* .isSpace */ .xC, context.budget);
        // Never its standard output, which may be a part of the secret.
        return new _values_members_js__WEBPACK_IMPORTED_MODULE_7__/* .CallError */ .RA(`${program.name} failed: ${stderr.toString().trim().slice(0, 1000) || `status ${status}`}`);
    });
    if (output instanceof _values_members_js__WEBPACK_IMPORTED_MODULE_7__/* .CallError */ .RA)
        throw output;
    return output;
}
function startFailure({ name, timeoutSeconds }, { code }) {
    if (code === 'ENOENT')
        return new _values_members_js__WEBPACK_IMPORTED_MODULE_7__/* .CallError */ .RA(`${name} is not installed`, { hint: `Install ${name} and put it on the PATH.` });
    if (code === 'ETIMEDOUT')
        return new _values_members_js__WEBPACK_IMPORTED_MODULE_7__/* .CallError */ .RA(`${name} did not answer within ${timeoutSeconds} seconds`);
    return new _values_members_js__WEBPACK_IMPORTED_MODULE_7__/* .CallError */ .RA(`${name} could not run: ${code}`);
}


/***/ })

};
