#!/usr/bin/env node
import { createRequire as __WEBPACK_EXTERNAL_createRequire } from "module";
/******/ var __webpack_modules__ = ({

/***/ 1506:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   X: () => (/* binding */ expandArgumentFiles),
/* harmony export */   v: () => (/* binding */ splitArguments)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(3024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__nccwpck_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _core_inputs_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(9114);
/* harmony import */ var _core_suggest_js__WEBPACK_IMPORTED_MODULE_3__ = __nccwpck_require__(2085);
/* harmony import */ var _flags_js__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(5377);




/** The Action's names for the same things, and Kontemplate's other ways to ask for help. */
const ALIASES = new Map([
    ['--output-dir', 'output'],
    ['--restricted', 'simple'],
    ['--help-long', 'help'],
    ['--help-man', 'help'],
]);
/** Reads arguments as Kontemplate does: flags stand anywhere, as `--flag value`, `--flag=value`, `-fvalue` or `--no-flag`. */
function splitArguments(argv) {
    const words = [];
    const flags = new Map();
    const faults = [];
    const hasSecret = argv.some((token) => token.includes('--secret'));
    const quote = (word) => (hasSecret ? '(not shown: it may be part of a secret)' : JSON.stringify(word));
    const tokens = [...argv].reverse();
    for (let token = tokens.pop(); token !== undefined; token = tokens.pop()) {
        if (token === '--')
            words.push(...tokens.splice(0).reverse());
        else if (token === '--version')
            words.unshift('version');
        else if (!isFlag(token))
            words.push(token);
        else {
            const { spelling, name, attached } = readFlag(token);
            if (name === undefined) {
                const known = _flags_js__WEBPACK_IMPORTED_MODULE_2__/* .FLAG_NAMES */ .G0.map((each) => `--${each}`);
                faults.push({ message: `Unknown flag ${quote(spelling)}`, hint: (0,_core_suggest_js__WEBPACK_IMPORTED_MODULE_3__/* .didYouMean */ .a)(spelling, known) });
                continue;
            }
            const { value: placeholder, repeats } = _flags_js__WEBPACK_IMPORTED_MODULE_2__/* .FLAGS */ .Wg[name];
            const value = attached ?? (placeholder === undefined ? 'true' : takeValue(tokens));
            const values = flags.get(name) ?? [];
            if (value === undefined)
                faults.push({ message: `${spelling} needs a value: --${name}=${placeholder}` });
            else if (values.length > 0 && !repeats)
                faults.push({ message: `--${name} may be given only once` });
            else
                flags.set(name, [...values, value]);
        }
    }
    return { words, flags, faults, quote };
}
/** As in Kontemplate, `@FILE` stands for the file's lines. Where there is no such file, it is an ordinary argument. */
function expandArgumentFiles(argv) {
    return argv.flatMap((token, index) => {
        if (!token.startsWith('@') || awaitsValue(argv[index - 1] ?? ''))
            return [token];
        try {
            const lines = (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.readFileSync)(token.slice(1), 'utf8').split(/^\ufeff|\r?\n/);
            return lines.filter((line) => line.trim() !== '' && !line.startsWith('#'));
        }
        catch {
            return [token];
        }
    });
}
function awaitsValue(token) {
    if (!isFlag(token))
        return false;
    const { name, attached } = readFlag(token);
    return name !== undefined && _flags_js__WEBPACK_IMPORTED_MODULE_2__/* .FLAGS */ .Wg[name].value !== undefined && attached === undefined;
}
function isFlag(token) {
    return token.startsWith('-') && token !== '-';
}
function takeValue(tokens) {
    return isFlag(tokens.at(-1) ?? '') ? undefined : tokens.pop();
}
function readFlag(token) {
    return token.startsWith('--') ? readLongFlag(token) : readShortFlag(token);
}
function readLongFlag(token) {
    const [spelling, attached] = (0,_core_inputs_js__WEBPACK_IMPORTED_MODULE_1__/* .splitAssignment */ .ko)(token) ?? [token, undefined];
    const negated = _flags_js__WEBPACK_IMPORTED_MODULE_2__/* .FLAG_NAMES */ .G0.find((name) => `--no-${name}` === token && _flags_js__WEBPACK_IMPORTED_MODULE_2__/* .FLAGS */ .Wg[name].value === undefined);
    if (negated !== undefined)
        return { spelling, name: negated, attached: 'false' };
    return { spelling, attached, name: ALIASES.get(spelling) ?? _flags_js__WEBPACK_IMPORTED_MODULE_2__/* .FLAG_NAMES */ .G0.find((name) => `--${name}` === spelling) };
}
function readShortFlag(token) {
    return {
        spelling: token.slice(0, 2),
        name: _flags_js__WEBPACK_IMPORTED_MODULE_2__/* .FLAG_NAMES */ .G0.find((name) => _flags_js__WEBPACK_IMPORTED_MODULE_2__/* .FLAGS */ .Wg[name].short === token[1]),
        attached: token.length > 2 ? token.slice(token[2] === '=' ? 3 : 2) : undefined,
    };
}


/***/ }),

/***/ 5377:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   G0: () => (/* binding */ FLAG_NAMES),
/* harmony export */   Vh: () => (/* binding */ SUBCOMMANDS),
/* harmony export */   Wg: () => (/* binding */ FLAGS),
/* harmony export */   z$: () => (/* binding */ takesFlag)
/* harmony export */ });
/* harmony import */ var _core_inputs_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(9114);
/* harmony import */ var _core_options_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(3457);


/** Only the command line has `values`. */
const SUBCOMMANDS = [..._core_options_js__WEBPACK_IMPORTED_MODULE_1__/* .COMMANDS */ .Lo, 'values'];
const ON_CLUSTER = ['diff', ..._core_inputs_js__WEBPACK_IMPORTED_MODULE_0__/* .WRITING_COMMANDS */ .QW];
const PARSING = _core_options_js__WEBPACK_IMPORTED_MODULE_1__/* .COMMANDS */ .Lo.filter((command) => command !== 'template');
const TABLE = {
    include: { short: 'i', value: 'SET', repeats: true, help: 'Use only this resource set, group or glob' },
    exclude: { short: 'e', value: 'SET', repeats: true, help: 'Leave out this resource set, group or glob' },
    selector: { short: 'l', value: 'SELECTOR', help: 'Use only the objects whose labels match' },
    var: { value: 'NAME=VALUE', repeats: true, help: 'Set a value, above those of the files' },
    'secret-var': { value: 'NAME=VALUE', repeats: true, help: 'Set a value that no message or report shows' },
    set: { value: 'PATH=VALUE', repeats: true, help: 'Replace one nested value, such as image.tag=1.10' },
    engine: { value: 'ENGINE', help: 'Read every template as go or as nunjucks (default auto)' },
    strict: { help: 'Fail on warnings' },
    simple: { help: 'Restricted mode, for templates that you do not trust' },
    output: { short: 'o', value: 'DIR', only: _core_options_js__WEBPACK_IMPORTED_MODULE_1__/* .COMMANDS */ .Lo, help: 'Write the rendered files into this folder' },
    plan: { value: 'FILE', only: PARSING, help: 'Write the report to this file as JSON' },
    context: { value: 'NAME', help: "Use this kubectl context instead of the cluster file's" },
    kubectl: { value: 'PATH', help: 'The kubectl program (default kubectl)' },
    helm: { value: 'PATH', help: 'The Helm program (default helm)' },
    base: { value: 'REF', only: ['diff'], help: 'Compare with this git commit instead of the cluster' },
    since: { value: 'REF', only: ['diff'], help: 'Tell drift from what has changed since this git commit' },
    'server-side': { only: ['diff', 'apply'], help: 'Use server-side apply' },
    'force-conflicts': { only: ['diff', 'apply'], help: 'With --server-side, take over fields that others own' },
    prune: { only: ['diff', 'apply'], help: 'Delete what the inventory lists and is no longer rendered' },
    'dry-run': { only: _core_inputs_js__WEBPACK_IMPORTED_MODULE_0__/* .WRITING_COMMANDS */ .QW, help: "Stop after the server's dry run" },
    wait: { only: _core_inputs_js__WEBPACK_IMPORTED_MODULE_0__/* .WRITING_COMMANDS */ .QW, help: 'Wait until the objects are ready' },
    rollback: { only: ['apply', 'replace'], help: 'Undo the updates if the deploy fails' },
    'if-older': {
        value: 'WHAT',
        only: _core_inputs_js__WEBPACK_IMPORTED_MODULE_0__/* .WRITING_COMMANDS */ .QW,
        help: 'If a later commit is deployed: warn (default), skip or fail',
    },
    timeout: { value: 'DURATION', only: ON_CLUSTER, help: `How long to wait and retry (default ${_core_inputs_js__WEBPACK_IMPORTED_MODULE_0__/* .DEFAULT_TIMEOUT */ .cS})` },
    'expect-digest': { value: 'DIGEST', only: PARSING, help: 'Fail unless the objects have this digest' },
    'allowed-hosts': { value: 'HOSTS', repeats: true, help: 'Fetch remote sets from these hosts only' },
    'cache-dir': { value: 'DIR', help: 'Keep remote sets in this folder' },
    verbose: { help: 'Log each command, request and stage with its time' },
    help: { short: 'h', help: 'Show help' },
};
const FLAGS = TABLE;
const FLAG_NAMES = Object.keys(TABLE);
function takesFlag(command, name) {
    return FLAGS[name].only?.includes(command) ?? true;
}


/***/ }),

/***/ 7911:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   B: () => (/* binding */ helpText),
/* harmony export */   K: () => (/* binding */ versionText)
/* harmony export */ });
/* harmony import */ var _core_options_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(3457);
/* harmony import */ var _flags_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(5377);


const VERSION = '1.0.0';
const SUMMARIES = {
    template: 'Render the resource sets and print them',
    validate: 'Render, parse and check, without a cluster',
    diff: 'Show what apply would change; exit 0 for nothing, 1 for changes, 2 for an error',
    apply: 'Create and update the objects, in order',
    create: 'Create the objects',
    replace: 'Replace the objects',
    delete: 'Delete the objects, in reverse order',
    values: 'Show the merged values of each set, and where each comes from',
};
const ENVIRONMENT = [
    ['KUBECONFIG', "kubectl's configuration"],
    ['KONTEMPLATE_REMOTE_AUTH', 'Credentials for remote sets, a host on each line'],
    ['SOPS_AGE_KEY', 'age identities that decrypt SOPS files'],
    ['SOPS_AGE_KEY_FILE', 'A file of such identities'],
    ['NO_COLOR', 'Turns colour off'],
];
function versionText() {
    return `kontemplate-action version ${VERSION}\n`;
}
function helpText(command) {
    const commands = [
        ..._flags_js__WEBPACK_IMPORTED_MODULE_0__/* .SUBCOMMANDS */ .Vh.map((name) => [name, SUMMARIES[name]]),
        ['version', 'Show the version'],
        ['help COMMAND', 'Show the flags of a command'],
    ];
    const flags = _flags_js__WEBPACK_IMPORTED_MODULE_0__/* .FLAG_NAMES */ .G0.filter((name) => command ? (0,_flags_js__WEBPACK_IMPORTED_MODULE_0__/* .takesFlag */ .z$)(command, name) : _core_options_js__WEBPACK_IMPORTED_MODULE_1__/* .COMMANDS */ .Lo.every((each) => (0,_flags_js__WEBPACK_IMPORTED_MODULE_0__/* .takesFlag */ .z$)(each, name)));
    const parts = [
        `Usage: kontemplate ${command ?? 'COMMAND'} [flags] CLUSTER-FILE`,
        command ? `${SUMMARIES[command]}.` : 'Render, review and deploy Kubernetes resource sets.',
        ...(command ? [] : [section('Commands', commands)]),
        section(command ? 'Flags' : 'Flags of every command', flags.map(flagRow)),
        section('Environment', ENVIRONMENT),
    ];
    return `${parts.join('\n\n')}\n`;
}
function flagRow(name) {
    const { short, value, repeats, help } = _flags_js__WEBPACK_IMPORTED_MODULE_0__/* .FLAGS */ .Wg[name];
    return [
        `${short ? `-${short}, ` : '    '}--${name}${value ? ` ${value}` : ''}`,
        repeats ? `${help}; repeatable` : help,
    ];
}
function section(title, rows) {
    const width = Math.max(...rows.map(([term]) => term.length));
    return [`${title}:`, ...rows.map(([term, meaning]) => `  ${term.padEnd(width)}  ${meaning}`)].join('\n');
}


/***/ }),

/***/ 2957:
/***/ ((module, __unused_webpack___webpack_exports__, __nccwpck_require__) => {

__nccwpck_require__.a(module, async (__webpack_handle_async_dependencies__, __webpack_async_result__) => { try {
/* harmony import */ var node_os__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(8161);
/* harmony import */ var node_os__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__nccwpck_require__.n(node_os__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _commands_run_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(3265);
/* harmony import */ var _core_bytes_js__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(9596);
/* harmony import */ var _core_inputs_js__WEBPACK_IMPORTED_MODULE_3__ = __nccwpck_require__(9114);
/* harmony import */ var _core_problems_js__WEBPACK_IMPORTED_MODULE_4__ = __nccwpck_require__(8155);
/* harmony import */ var _core_secrets_js__WEBPACK_IMPORTED_MODULE_5__ = __nccwpck_require__(7356);
/* harmony import */ var _templates_output_js__WEBPACK_IMPORTED_MODULE_10__ = __nccwpck_require__(974);
/* harmony import */ var _arguments_js__WEBPACK_IMPORTED_MODULE_6__ = __nccwpck_require__(1506);
/* harmony import */ var _help_js__WEBPACK_IMPORTED_MODULE_7__ = __nccwpck_require__(7911);
/* harmony import */ var _request_js__WEBPACK_IMPORTED_MODULE_8__ = __nccwpck_require__(7623);
/* harmony import */ var _terminal_js__WEBPACK_IMPORTED_MODULE_9__ = __nccwpck_require__(1028);











const EXIT_CODES = { same: 0, changed: 0, failed: 1 };
/** As kubectl's. */
const DIFF_EXIT_CODES = { same: 0, changed: 1, failed: 2 };
async function run(given) {
    const request = (0,_request_js__WEBPACK_IMPORTED_MODULE_8__/* .readRequest */ .i)(given, { cwd: process.cwd(), tempDir: (0,node_os__WEBPACK_IMPORTED_MODULE_0__.tmpdir)(), env: process.env });
    if (request.kind === 'values')
        return (await (await Promise.all(/* import() */[__nccwpck_require__.e(369), __nccwpck_require__.e(856), __nccwpck_require__.e(272)]).then(__nccwpck_require__.bind(__nccwpck_require__, 6272))).showValues(request.options)) ? 'same' : 'failed';
    if (request.kind !== 'run') {
        await (0,_terminal_js__WEBPACK_IMPORTED_MODULE_9__/* .print */ .yy)(request.kind === 'help' ? (0,_help_js__WEBPACK_IMPORTED_MODULE_7__/* .helpText */ .B)(request.command) : (0,_help_js__WEBPACK_IMPORTED_MODULE_7__/* .versionText */ .K)());
        return 'same';
    }
    const { options, planFile } = request;
    const { report, files } = await (0,_commands_run_js__WEBPACK_IMPORTED_MODULE_1__/* .runCommand */ .d)(options, _terminal_js__WEBPACK_IMPORTED_MODULE_9__/* .TERMINAL_LOG */ .Yn);
    if (options.command !== 'template')
        return (await Promise.all(/* import() */[__nccwpck_require__.e(977), __nccwpck_require__.e(255)]).then(__nccwpck_require__.bind(__nccwpck_require__, 2255))).showReport(report, planFile);
    await (0,_terminal_js__WEBPACK_IMPORTED_MODULE_9__/* .tellAdvice */ .mr)(report);
    await (0,_terminal_js__WEBPACK_IMPORTED_MODULE_9__/* .tellProblems */ .sG)(report.errors, 'error');
    if (report.errors.length > 0)
        return 'failed';
    if (options.outputDir === undefined)
        await (0,_terminal_js__WEBPACK_IMPORTED_MODULE_9__/* .print */ .yy)((0,_core_bytes_js__WEBPACK_IMPORTED_MODULE_2__/* .toBytes */ .ZJ)((0,_templates_output_js__WEBPACK_IMPORTED_MODULE_10__/* .joinFiles */ ._)(files)));
    return 'same';
}
async function fail(error, given) {
    if (error instanceof _core_problems_js__WEBPACK_IMPORTED_MODULE_4__/* .UserError */ .yo)
        await (0,_terminal_js__WEBPACK_IMPORTED_MODULE_9__/* .tellProblems */ .sG)(error.problems, 'error');
    else {
        const secrets = new _core_secrets_js__WEBPACK_IMPORTED_MODULE_5__/* .Secrets */ .Sb();
        for (const assignment of given.flags.get('secret-var') ?? [])
            secrets.add((0,_core_inputs_js__WEBPACK_IMPORTED_MODULE_3__/* .splitAssignment */ .ko)(assignment)?.[1] ?? '');
        (0,_terminal_js__WEBPACK_IMPORTED_MODULE_9__/* .tell */ .qz)(secrets.mask((0,_core_inputs_js__WEBPACK_IMPORTED_MODULE_3__/* .describeBug */ .WP)(error)));
    }
    return 'failed';
}
const given = (0,_arguments_js__WEBPACK_IMPORTED_MODULE_6__/* .splitArguments */ .v)((0,_arguments_js__WEBPACK_IMPORTED_MODULE_6__/* .expandArgumentFiles */ .X)(process.argv.slice(2)));
// The value of an unknown flag may stand before the command.
const isDiff = given.faults.length > 0 ? given.words.includes('diff') : given.words[0] === 'diff';
const ending = await run(given).catch((error) => fail(error, given));
// Not process.exit(), which would cut off what is still on its way through a pipe.
process.exitCode = (isDiff ? DIFF_EXIT_CODES : EXIT_CODES)[ending];

__webpack_async_result__();
} catch(e) { __webpack_async_result__(e); } }, 1);

/***/ }),

/***/ 7623:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   i: () => (/* binding */ readRequest)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(6760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__nccwpck_require__.n(node_path__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _core_inputs_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(9114);
/* harmony import */ var _core_options_js__WEBPACK_IMPORTED_MODULE_5__ = __nccwpck_require__(3457);
/* harmony import */ var _core_problems_js__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(8155);
/* harmony import */ var _core_suggest_js__WEBPACK_IMPORTED_MODULE_4__ = __nccwpck_require__(2085);
/* harmony import */ var _flags_js__WEBPACK_IMPORTED_MODULE_3__ = __nccwpck_require__(5377);






function readRequest(given, surroundings) {
    const [word, clusterFile, extra] = given.words;
    if (given.flags.has('help'))
        return { kind: 'help', command: _flags_js__WEBPACK_IMPORTED_MODULE_3__/* .SUBCOMMANDS */ .Vh.find((each) => each === word) };
    // After an unknown flag, any word may be its value.
    (0,_core_problems_js__WEBPACK_IMPORTED_MODULE_2__/* .throwIfAny */ .MI)(given.faults);
    if (word === undefined && given.flags.size === 0)
        return { kind: 'help' };
    if (word === undefined)
        throw new _core_problems_js__WEBPACK_IMPORTED_MODULE_2__/* .UserError */ .yo('A command is missing', { hint: 'See kontemplate --help.' });
    if (word === 'version')
        return { kind: 'version' };
    if (word === 'help') {
        const general = clusterFile === undefined || clusterFile === 'help' || clusterFile === 'version';
        return { kind: 'help', command: general ? undefined : readCommand(clusterFile, given) };
    }
    const command = readCommand(word, given);
    const hint = `Usage: kontemplate ${command} [flags] CLUSTER-FILE`;
    if (!clusterFile)
        throw new _core_problems_js__WEBPACK_IMPORTED_MODULE_2__/* .UserError */ .yo(`"${command}" needs a cluster file`, { hint });
    if (extra !== undefined)
        throw new _core_problems_js__WEBPACK_IMPORTED_MODULE_2__/* .UserError */ .yo(`Unexpected argument ${given.quote(extra)}`, { hint });
    return readRun(command, clusterFile, given, surroundings);
}
function readCommand(word, given) {
    const command = _flags_js__WEBPACK_IMPORTED_MODULE_3__/* .SUBCOMMANDS */ .Vh.find((each) => each === word);
    if (command !== undefined)
        return command;
    const known = [..._flags_js__WEBPACK_IMPORTED_MODULE_3__/* .SUBCOMMANDS */ .Vh, 'version', 'help'];
    throw new _core_problems_js__WEBPACK_IMPORTED_MODULE_2__/* .UserError */ .yo(`Unknown command ${given.quote(word)}`, {
        hint: (0,_core_suggest_js__WEBPACK_IMPORTED_MODULE_4__/* .didYouMean */ .a)(word, known) ?? `The commands are ${known.join(', ')}.`,
    });
}
function readRun(command, clusterFile, { flags }, surroundings) {
    const { cwd, tempDir, env } = surroundings;
    const faults = [];
    const all = (name) => flags.get(name) ?? [];
    const text = (name) => all(name)[0] || undefined;
    const path = (name) => all(name).map((value) => (0,node_path__WEBPACK_IMPORTED_MODULE_0__.resolve)(cwd, value))[0];
    const parsed = (name, parse, fallback) => {
        try {
            return parse(text(name) ?? fallback, `--${name}`);
        }
        catch (error) {
            faults.push(...(0,_core_problems_js__WEBPACK_IMPORTED_MODULE_2__/* .problemsOf */ .GW)(error));
            return parse(fallback, name);
        }
    };
    const isOn = (name) => parsed(name, _core_inputs_js__WEBPACK_IMPORTED_MODULE_1__/* .parseBoolean */ .yG, 'false');
    const assignments = (name) => {
        for (const [index, value] of all(name).entries()) {
            if ((0,_core_inputs_js__WEBPACK_IMPORTED_MODULE_1__/* .splitAssignment */ .ko)(value) !== undefined)
                continue;
            const which = name !== 'secret-var' ? JSON.stringify(value) : `number ${index + 1}`;
            faults.push({ message: `--${name} ${which} is not of the form NAME=VALUE` });
        }
        return new Map(all(name)
            .map(_core_inputs_js__WEBPACK_IMPORTED_MODULE_1__/* .splitAssignment */ .ko)
            .filter((pair) => pair !== undefined));
    };
    for (const [name, values] of flags) {
        if (!(0,_flags_js__WEBPACK_IMPORTED_MODULE_3__/* .takesFlag */ .z$)(command, name)) {
            const hint = `It goes with ${_flags_js__WEBPACK_IMPORTED_MODULE_3__/* .FLAGS */ .Wg[name].only?.join(', ')}.`;
            faults.push({ message: `--${name} does not go with "${command}"`, hint });
        }
        // An unset shell variable must not lift a filter or a check. To Kontemplate, an empty filter means every set
        // outside a group, and `-o ""` no folder.
        if (values.includes('') && !['output', 'var', 'secret-var'].includes(name)) {
            faults.push({ message: `--${name} is empty` });
        }
    }
    const options = {
        // Like `validate`, it needs neither a cluster nor a key.
        command: command === 'values' ? 'validate' : command,
        workspace: cwd,
        tempDir,
        env: (0,_core_inputs_js__WEBPACK_IMPORTED_MODULE_1__/* .scrubEnvironment */ .vf)(env),
        ambientAgeKey: env.SOPS_AGE_KEY,
        clusterFile,
        include: all('include'),
        exclude: all('exclude'),
        selector: text('selector'),
        vars: assignments('var'),
        secretVars: assignments('secret-var'),
        set: [...assignments('set')],
        helm: text('helm') ?? 'helm',
        verbose: isOn('verbose'),
        engine: parsed('engine', (value, label) => (0,_core_inputs_js__WEBPACK_IMPORTED_MODULE_1__/* .parseChoice */ .HU)(value, label, _core_options_js__WEBPACK_IMPORTED_MODULE_5__/* .ENGINES */ .ug), 'auto'),
        strict: isOn('strict'),
        restricted: isOn('simple'),
        parseOutput: command !== 'template',
        outputDir: text('output') && path('output'),
        context: text('context'),
        kubectl: text('kubectl') ?? 'kubectl',
        serverSide: isOn('server-side'),
        forceConflicts: isOn('force-conflicts'),
        dryRun: isOn('dry-run'),
        base: text('base'),
        since: text('since'),
        wait: isOn('wait'),
        rollback: isOn('rollback'),
        ifOlder: parsed('if-older', (value, label) => (0,_core_inputs_js__WEBPACK_IMPORTED_MODULE_1__/* .parseChoice */ .HU)(value, label, _core_options_js__WEBPACK_IMPORTED_MODULE_5__/* .IF_OLDER */ .lr), 'warn'),
        timeoutMs: parsed('timeout', _core_inputs_js__WEBPACK_IMPORTED_MODULE_1__/* .parseTimeout */ .ZZ, _core_inputs_js__WEBPACK_IMPORTED_MODULE_1__/* .DEFAULT_TIMEOUT */ .cS),
        prune: isOn('prune'),
        expectDigest: text('expect-digest'),
        remoteAuth: env.KONTEMPLATE_REMOTE_AUTH ?? '',
        allowedHosts: all('allowed-hosts').flatMap(_core_inputs_js__WEBPACK_IMPORTED_MODULE_1__/* .splitList */ .ry),
        cacheDir: path('cache-dir'),
    };
    if (options.forceConflicts && !options.serverSide)
        faults.push({ message: '--force-conflicts needs --server-side' });
    if (options.base && options.since)
        faults.push({ message: '--since compares with the cluster, so it does not go with --base' });
    (0,_core_problems_js__WEBPACK_IMPORTED_MODULE_2__/* .throwIfAny */ .MI)(faults);
    return command === 'values' ? { kind: 'values', options } : { kind: 'run', options, planFile: path('plan') };
}


/***/ }),

/***/ 1028:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   Ih: () => (/* binding */ asLines),
/* harmony export */   PG: () => (/* binding */ hasColour),
/* harmony export */   Yn: () => (/* binding */ TERMINAL_LOG),
/* harmony export */   mr: () => (/* binding */ tellAdvice),
/* harmony export */   qz: () => (/* binding */ tell),
/* harmony export */   sG: () => (/* binding */ tellProblems),
/* harmony export */   yy: () => (/* binding */ print)
/* harmony export */ });
/* harmony import */ var _core_problems_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(8155);

function hasColour(stream) {
    return stream.isTTY === true && !process.env.NO_COLOR && process.env.TERM !== 'dumb';
}
/** Resolves when all is written, or when the reader has left, as `head` does. */
function print(output) {
    return new Promise((resolve, reject) => {
        ignoreErrorEvents(process.stdout).write(output, (error) => {
            if (!error || error.code === 'EPIPE')
                resolve();
            else
                reject(new _core_problems_js__WEBPACK_IMPORTED_MODULE_0__/* .UserError */ .yo(`Cannot write to standard output: ${error.message}`));
        });
    });
}
/** Writes to standard error. A deploy goes on when nobody reads its progress any more. */
function tell(text) {
    ignoreErrorEvents(process.stderr).write(asLines(text));
}
/** A terminal cannot fold, so stages show only by their times in the debug log. */
const TERMINAL_LOG = { progress: tell, debug: (line) => tell(`debug: ${line}`), stage: () => { } };
function asLines(text) {
    return text === '' || text.endsWith('\n') ? text : `${text}\n`;
}
async function tellAdvice({ notices, warnings }) {
    await tellProblems(notices, 'notice');
    await tellProblems(warnings, 'warning');
}
async function tellProblems(problems, severity) {
    if (problems.length === 0)
        return;
    const { terminalProblem } = await __nccwpck_require__.e(/* import() */ 949).then(__nccwpck_require__.bind(__nccwpck_require__, 5949));
    const colour = hasColour(process.stderr);
    tell(problems.map((problem) => asLines(terminalProblem(problem, severity, { colour }))).join(''));
}
function ignoreErrorEvents(stream) {
    return stream.listenerCount('error') > 0 ? stream : stream.on('error', () => { });
}


/***/ }),

/***/ 2161:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   Gz: () => (/* binding */ maskLocation),
/* harmony export */   lu: () => (/* binding */ maskProblems),
/* harmony export */   o3: () => (/* binding */ maskProblem)
/* harmony export */ });
function maskProblems({ errors, warnings, notices }, secrets) {
    const maskAll = (problems) => problems.map((each) => maskProblem(each, secrets));
    return { errors: maskAll(errors), warnings: maskAll(warnings), notices: maskAll(notices) };
}
function maskProblem(problem, secrets) {
    const { message, at, hint } = problem;
    return {
        ...problem,
        message: secrets.mask(message),
        at: at && maskLocation(at, secrets),
        hint: hint && secrets.mask(hint),
    };
}
/** A URL may hold a value; a local file's name is in the repository for all to see, and an annotation needs it. */
function maskLocation(at, secrets) {
    const file = at.via === undefined ? at.file : secrets.mask(at.file);
    return { ...at, file, excerpt: at.excerpt && secrets.mask(at.excerpt) };
}


/***/ }),

/***/ 7123:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   LN: () => (/* binding */ checkNames),
/* harmony export */   Vf: () => (/* binding */ outputName),
/* harmony export */   zh: () => (/* binding */ writeOutput)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(3024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__nccwpck_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(6760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__nccwpck_require__.n(node_path__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var _core_bytes_js__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(9596);
/* harmony import */ var _core_problems_js__WEBPACK_IMPORTED_MODULE_3__ = __nccwpck_require__(8155);
/* harmony import */ var _sources_disk_js__WEBPACK_IMPORTED_MODULE_4__ = __nccwpck_require__(1497);





/** With no separator left in it, a set's name cannot lead out of the output folder. */
function outputName({ set, name }) {
    return `${set.name}-${name}`.replace(/[/\\\0]/g, '-');
}
/** Throws when two files would get one name. */
function checkNames(files) {
    const owners = new Map();
    const problems = [];
    for (const file of files) {
        const other = owners.get(outputName(file));
        owners.set(outputName(file), file);
        if (other === undefined)
            continue;
        const message = `${other.at.file} of set "${other.set.name}" and ${file.at.file} would both be written as "${outputName(file)}"`;
        problems.push({
            message,
            at: file.set.at,
            set: file.set.name,
            hint: 'Give one of the sets another "name", and keep its folder with "path".',
        });
    }
    (0,_core_problems_js__WEBPACK_IMPORTED_MODULE_3__/* .throwIfAny */ .MI)(problems);
}
function writeOutput(files, outputDir, options) {
    const folder = (0,node_path__WEBPACK_IMPORTED_MODULE_1__.resolve)(options.workspace, outputDir);
    if (options.restricted)
        refuseLinks(folder, options);
    try {
        (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.mkdirSync)(folder, { recursive: true });
        for (const { name, text } of files) {
            const path = (0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(folder, name);
            // A link that a pull request has put there would have us write elsewhere.
            if (isLink(path))
                (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.rmSync)(path);
            (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.writeFileSync)(path, (0,_core_bytes_js__WEBPACK_IMPORTED_MODULE_2__/* .toBytes */ .ZJ)(text));
        }
    }
    catch (error) {
        throw new _core_problems_js__WEBPACK_IMPORTED_MODULE_3__/* .UserError */ .yo(`Cannot write to the output folder: ${error.message}`);
    }
}
/** The workflow names the folder, but a pull request decides what stands at that name in the workspace. */
function refuseLinks(folder, { workspace }) {
    for (let path = folder; (0,_sources_disk_js__WEBPACK_IMPORTED_MODULE_4__/* .pathInside */ ._l)(workspace, path); path = (0,node_path__WEBPACK_IMPORTED_MODULE_1__.dirname)(path)) {
        if (!isLink(path))
            continue;
        throw new _core_problems_js__WEBPACK_IMPORTED_MODULE_3__/* .UserError */ .yo(`${(0,_sources_disk_js__WEBPACK_IMPORTED_MODULE_4__/* .pathInside */ ._l)(workspace, path)} is a symbolic link, which restricted mode does not write through`);
    }
}
function isLink(path) {
    try {
        return (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.lstatSync)(path).isSymbolicLink();
    }
    catch {
        // Nothing is there, or writing will say what is wrong.
        return false;
    }
}


/***/ }),

/***/ 606:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {


// EXPORTS
__nccwpck_require__.d(__webpack_exports__, {
  X: () => (/* binding */ render),
  x: () => (/* binding */ renderRepository)
});

// EXTERNAL MODULE: ./src/config/kubectl-args.ts
var kubectl_args = __nccwpck_require__(3116);
// EXTERNAL MODULE: ./src/core/age-keys.ts
var age_keys = __nccwpck_require__(481);
// EXTERNAL MODULE: ./src/core/problems.ts
var core_problems = __nccwpck_require__(8155);
// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __nccwpck_require__(3024);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __nccwpck_require__(6760);
// EXTERNAL MODULE: ./src/sources/disk.ts
var disk = __nccwpck_require__(1497);
;// CONCATENATED MODULE: ./src/sources/line-ends.ts



/** Windows limits a command line to 32,767 characters. */
const MAX_FILES_ASKED = 100;
/** `i/lf    w/crlf  attr/text=auto \tapp/run.sh`: LF in the commit, CRLF on disk */
const CONVERTED = /^i\/lf +w\/crlf +attr\/([^\t]*)\t(.*)$/s;
/** Git for Windows turns LF into CRLF by default, so one commit would render differently from runner to runner. */
async function noticeConvertedLineEnds(disk, options, warn) {
    // Inserted files matter most, and are read last.
    const suspects = disk.filesWithCrlf.slice(-MAX_FILES_ASKED).reverse();
    if (suspects.length === 0 || options.commitCopy)
        return;
    const git = (await __nccwpck_require__.e(/* import() */ 229).then(__nccwpck_require__.bind(__nccwpck_require__, 1229))).checkoutOf(options);
    if (git === undefined)
        return;
    const byPath = new Map(suspects.map(({ path, file }) => [pathInRepository(git.folder, path), file]));
    const paths = [...byPath.keys()].filter((path) => path !== undefined);
    const listing = paths.length === 0 ? undefined : await git.ask(['ls-files', '--eol', '-z', '--', ...paths]);
    const converted = (listing ?? '').split('\0').flatMap((line) => {
        const [, attributes, path] = CONVERTED.exec(line) ?? [];
        // With that attribute, every checkout has CRLF.
        return path === undefined || attributes?.includes('eol=crlf') ? [] : [path];
    });
    const file = byPath.get(paths.find((path) => converted.includes(path)) ?? '');
    if (file === undefined)
        return;
    warn({
        message: `git changed the line ends of this file${converted.length > 1 ? ' and others' : ''} to CRLF when it checked out, ` +
            'so inserted text, checksums and the digest differ from those of a checkout on Linux',
        at: file.at,
        hint: 'Commit a .gitattributes file with the line "* text=auto eol=lf", and check out again.',
        severity: 'notice',
    });
}
function pathInRepository(top, path) {
    try {
        return (0,disk/* pathInside */._l)(top, external_node_fs_.realpathSync.native(path))?.replaceAll(external_node_path_.sep, '/');
    }
    catch {
        // Standard input has no real path.
        return undefined;
    }
}

// EXTERNAL MODULE: ./src/sources/load.ts + 13 modules
var load = __nccwpck_require__(2143);
// EXTERNAL MODULE: ./src/templates/hints.ts
var hints = __nccwpck_require__(905);
// EXTERNAL MODULE: ./src/core/limits.ts
var limits = __nccwpck_require__(6419);
// EXTERNAL MODULE: ./src/core/text.ts
var core_text = __nccwpck_require__(2020);
// EXTERNAL MODULE: ./src/templates/functions/derivation.ts
var derivation = __nccwpck_require__(1464);
// EXTERNAL MODULE: ./src/templates/source.ts
var templates_source = __nccwpck_require__(4314);
;// CONCATENATED MODULE: ./src/templates/line-map.ts

const INDENTATION = /[ \t]*/y;
/** Remembers which part of a template made each piece of its output. */
class LineMap {
    source;
    starts = [];
    /** The offset of copied text, or the complement (`~`) of the offset of a tag that printed the piece. */
    origins = [];
    constructor(source) {
        this.source = source;
    }
    add(start, offset, copied) {
        this.starts.push(start);
        this.origins.push(copied ? offset : ~offset);
    }
    /** A line of `output` belongs to what made its first character after the indentation. */
    linesOf(output) {
        let lineStarts;
        return (renderedLine) => {
            lineStarts ??= (0,templates_source/* findLineStarts */.jb)(output);
            const first = (0,templates_source/* endOfMatch */.AF)(INDENTATION, output, lineStarts[renderedLine - 1] ?? output.length);
            const position = Math.max(0, Math.min(first, output.length - 1));
            const piece = (0,templates_source/* lastAtOrBefore */.AA)(this.starts, position);
            const origin = this.origins[piece] ?? 0;
            return this.source.lineOf(origin < 0 ? ~origin : origin + position - (this.starts[piece] ?? 0));
        };
    }
}

// EXTERNAL MODULE: ./src/templates/missing-values.ts
var missing_values = __nccwpck_require__(5210);
// EXTERNAL MODULE: ./src/templates/values/text-builder.ts
var text_builder = __nccwpck_require__(3657);
;// CONCATENATED MODULE: ./src/templates/rendering.ts






const STEPS_PER_WARNING = 10;
/** Each is kept until its file has been parsed, and checked then. */
const STEPS_PER_KEPT_PRINT = 20;
/** `#abc`, `!abc`, `&abc` and `abc #1`, of which YAML keeps a part or nothing unless they are quoted. */
const CUT_BY_YAML = /^[#!&]|^[^"'|>\n][^\n]* #/;
class FileRendering {
    root;
    templates;
    settings;
    context;
    budget;
    source;
    offset = 0;
    named;
    output = '';
    captured;
    prints = [];
    lines;
    /** The tag of the file itself through which another file is being rendered. */
    entry = 0;
    depth = 0;
    warned = new Set();
    constructor(root, templates, values, settings) {
        this.root = root;
        this.templates = templates;
        this.settings = settings;
        const { loaded, budget } = templates;
        this.budget = budget;
        this.source = root.source;
        this.lines = new LineMap(root.source);
        this.context = {
            restricted: settings.restricted || loaded.remote,
            env: settings.env,
            secrets: settings.secrets,
            commit: settings.commit,
            budget,
            values,
            folder: loaded.folder,
            readFile: loaded.readFile,
            warn: (message, hint) => this.warn(message, hint),
            insertTemplate: (path) => this.insert(templates.inserted(path)),
            include: (name, data) => this.include(name, data),
        };
    }
    /** Throws a `UserError` that may lack a location: `here()` has it. */
    run() {
        this.root.render(this);
        const text = this.output;
        // So far characters were counted, which is quicker.
        this.budget.output(Buffer.byteLength(text) - text.length);
        return { text, templateLine: this.lines.linesOf(text), prints: this.prints };
    }
    here() {
        return this.source.locate(this.offset);
    }
    warn(message, hint) {
        this.budget.step(STEPS_PER_WARNING);
        const place = `${this.offset}:${this.source.at.file}`;
        if (this.warned.has(place))
            return;
        this.warned.add(place);
        this.settings.warn({ message, hint, at: this.here(), set: this.templates.loaded.set.name });
    }
    hintForMissing(holder, name) {
        return (0,missing_values/* hintForMissing */.z)(holder, name, {
            ...this.templates.loaded,
            copy: this.context.values,
            source: this.source,
            offset: this.offset,
        });
    }
    derive(inputs, result) {
        (0,derivation/* recordDerivation */.f)(inputs, result, this.context);
        return result;
    }
    join(parts, text) {
        const texts = parts.filter((part) => typeof part === 'string');
        this.settings.secrets.lineage.record(texts, [text]);
        return text;
    }
    write(text, copied = false) {
        if (text === '')
            return;
        const isSecret = !copied && this.settings.secrets.lineage.has(text);
        if (this.captured !== undefined) {
            if (isSecret)
                this.captured.secrets.push(text);
            return this.captured.text.add(text);
        }
        this.budget.output(text.length);
        if (isSecret || (!copied && CUT_BY_YAML.test(text))) {
            this.budget.step(STEPS_PER_KEPT_PRINT);
            this.prints.push({ start: this.output.length, text });
        }
        const own = this.source === this.root.source;
        this.lines.add(this.output.length, own ? this.offset : this.entry, own && copied);
        this.output += text;
    }
    capture(render) {
        const outer = this.captured;
        const captured = { text: new text_builder/* TextBuilder */.tW(this.budget), secrets: [] };
        this.captured = captured;
        render();
        this.captured = outer;
        return this.join(captured.secrets, captured.text.toString());
    }
    call(source, render) {
        if (++this.depth > limits/* LIMITS */.b.depth) {
            throw new core_problems/* UserError */.yo(`Templates call each other beyond the recursion limit of ${limits/* LIMITS */.b.depth} levels`, {
                hint: 'Look for a template or a macro that uses itself without end.',
            });
        }
        const { source: caller, offset, entry, named } = this;
        if (caller === this.root.source)
            this.entry = offset;
        this.source = source;
        render();
        this.source = caller;
        this.offset = offset;
        this.entry = entry;
        this.named = named;
        this.depth--;
    }
    insert(template) {
        return this.capture(() => this.call(template.source, () => {
            this.named = undefined;
            template.render(this);
        }));
    }
    include(name, data) {
        const { named } = this;
        if (named !== undefined)
            return this.capture(() => named(name, data));
        throw new core_problems/* UserError */.yo('The function "include" renders what a Go template has named with "define"', {
            hint: 'In Nunjucks, call a macro or write {% include "file" %}.',
        });
    }
}

// EXTERNAL MODULE: ./src/sources/model.ts
var model = __nccwpck_require__(5327);
// EXTERNAL MODULE: ./src/templates/functions/index.ts + 9 modules
var functions = __nccwpck_require__(955);
;// CONCATENATED MODULE: ./src/templates/dialect.ts


/** Go's functions that make sense without an argument. Any other bare name is a Nunjucks variable. */
const BARE_FUNCTIONS = new Set(['gitHEAD', 'now', 'uuidv4', 'hello']);
const EMPTY_COLLECTIONS = new Set(['dict', 'list', 'tuple']);
const GO_OPENERS = new Set(['with', 'range']);
const CONSTANTS = new Set(['true', 'false', 'nil']);
const OPERATOR_WORDS = new Set(['and', 'or', 'not', 'in', 'is', 'if', 'else']);
/** `{{`, `{%`, `{#` */
const TAG_START = /\{[{%#]/g;
/** `{% if`, `{%- for` */
const STATEMENT = /\{%-?\s*(if|elif|elseif|else|for|set|macro|call|filter|switch|block|extends|include|import|from|end[a-z]+)\b/y;
/** `{% raw %}`, and below `{%- endraw -%}` */
const RAW = /\{%-?\s*(raw|verbatim)\s*-?%\}/y;
const RAW_END = /\{%-?\s*end(raw|verbatim)\s*-?%\}/g;
// `${#list[@]}` is the shell's, and `{#NAME}` Zabbix's.
const COMMENT = /(?<!\$)\{#([-\s]|[^{}\n]{0,200}#\})/y;
const SPACE = /\s*/y;
const NAME = /[\p{L}_][\p{L}\p{N}_]*/uy;
/** `-1.5e+3`, `0x1f` */
const NUMBER = /[+-]?\d[\w.]*((?<=[eEpP])[+-]\d+)?/y;
/** Go's `'a'`, `'\n'`, `'\u00e9'` */
const CHARACTER = /^'([^\\]|\\.|\\[xuU0-7][\da-fA-F]+)'$/u;
/** `.trim(` */
const METHOD_CALL = /\.\w+\(/y;
/** `r/^a.+/gi` */
const REGULAR_EXPRESSION = /r\/.{0,1000}?(?<!\\)\/[gimy]*/y;
/**
 * Go if a tag outside `{% raw %}` is one that only Go reads, else Nunjucks if one is Nunjucks' alone, else Go.
 * It judges tags by their look, so that a file with a typo still gets the messages of its own dialect.
 */
function chooseDialect(text, values) {
    return new Survey(text, values).choose();
}
class Survey {
    text;
    values;
    seen = new Set();
    position = 0;
    rawEnds = true;
    constructor(text, values) {
        this.text = text;
        this.values = values;
    }
    choose() {
        const { text, seen } = this;
        let closers;
        for (let start = this.search(TAG_START); start !== undefined; start = this.search(TAG_START)) {
            if (text[start + 1] === '{') {
                if (this.isGoTag())
                    return 'go';
            }
            else if (this.skipRaw(start))
                seen.add('expression');
            else {
                closers ??= { statement: text.lastIndexOf('%}'), comment: text.lastIndexOf('#}') };
                const isTag = (pattern, closer) => closer > start && this.at(pattern, start);
                if (isTag(STATEMENT, closers.statement) || isTag(COMMENT, closers.comment))
                    seen.add('statement');
            }
        }
        // `{{ range.items }}` and `{{ end }}` are variables each, and a Go loop together.
        if (seen.has('opener') && seen.has('end'))
            return 'go';
        // Go copies `{% … %}` as text, but fails on an expression of Nunjucks.
        return seen.has('expression') || (seen.has('statement') && !seen.has('bare function')) ? 'nunjucks' : 'go';
    }
    /** Moves past the next match, and gives its start. */
    search(pattern) {
        pattern.lastIndex = this.position;
        const match = pattern.exec(this.text);
        if (match !== null)
            this.position = pattern.lastIndex;
        return match?.index;
    }
    at(pattern, start) {
        return (0,templates_source/* endOfMatch */.AF)(pattern, this.text, start) > start;
    }
    take(pattern) {
        const start = this.position;
        this.position = (0,templates_source/* endOfMatch */.AF)(pattern, this.text, start);
        return this.text.slice(start, this.position);
    }
    skipRaw(start) {
        if (!this.rawEnds || !this.at(RAW, start))
            return false;
        this.rawEnds = this.search(RAW_END) !== undefined;
        return this.rawEnds;
    }
    /** Reads a `{{ … }}` until something shows that it is Go's, and notes on the way what is Nunjucks'. */
    isGoTag() {
        const { text } = this;
        if (text[this.position] === '-')
            this.position++;
        let previous = 'start';
        while (previous !== 'go') {
            const spaced = this.take(SPACE) !== '';
            const { position } = this;
            if (position >= text.length || text.startsWith('}}', position) || text.startsWith('-}}', position))
                return false;
            previous = this.readToken(previous, spaced);
        }
        return true;
    }
    readToken(previous, spaced) {
        const { text, position } = this;
        const character = text.charAt(position);
        // Only Go writes two operands side by side.
        const operand = previous === 'operand' ? 'go' : 'operand';
        if (character === '$' || character === '`' || text.startsWith('/*', position))
            return 'go';
        if (character === '.') {
            this.position++;
            return previous === 'operand' && (!spaced || this.at(METHOD_CALL, position)) ? 'dot' : 'go';
        }
        if (character === '"' || character === "'") {
            const end = (0,templates_source/* endOfQuoted */.Lc)(text, position);
            this.position = end === -1 ? text.length : end;
            if (character === "'" && !CHARACTER.test(text.slice(position, end)))
                this.seen.add('expression');
            return operand;
        }
        if (previous !== 'operand' && previous !== 'dot' && this.take(REGULAR_EXPRESSION) !== '') {
            this.seen.add('expression');
            return 'operand';
        }
        const name = this.take(NAME);
        if (name !== '')
            return previous === 'dot' ? 'operand' : this.readName(name, previous);
        const signed = character === '-' || character === '+';
        if (!(signed && previous === 'operand') && this.take(NUMBER) !== '')
            return operand;
        this.position++;
        if (character === '|')
            return 'pipe';
        if (character === ')')
            return 'operand';
        if (character === '(' && (spaced || previous !== 'operand'))
            return 'start';
        this.seen.add('expression');
        return character === ']' || character === '}' ? 'operand' : 'operator';
    }
    readName(name, previous) {
        const { text, position, seen } = this;
        if (previous === 'operand') {
            if (!OPERATOR_WORDS.has(name))
                return 'go';
            seen.add('expression');
            return 'operator';
        }
        const after = (0,templates_source/* endOfMatch */.AF)(SPACE, text, position);
        const next = text.charAt(after);
        if (name === 'not')
            return previous === 'pipe' ? 'operand' : 'start';
        if (name === 'in')
            return 'operator';
        if (previous !== 'operator' && (name === 'and' || name === 'or' || name === 'if'))
            return 'go';
        if (previous === 'start' && GO_OPENERS.has(name))
            seen.add('opener');
        if (previous === 'start' && name === 'end')
            seen.add('end');
        if (CONSTANTS.has(name))
            return 'operand';
        if (BARE_FUNCTIONS.has(name) && next !== '(') {
            seen.add('bare function');
            return 'operand';
        }
        const called = previous === 'pipe' ||
            (after > position && next === '(') ||
            ((next === '|' || next === ')') && EMPTY_COLLECTIONS.has(name) && !this.values.has(name));
        const signedArgument = after > position && /^[+-]\d/.test(text.slice(after, after + 2)) && !this.values.has(name);
        if ((0,functions/* hasFunction */.Dc)(name) && signedArgument)
            return 'start';
        if (!called || !(0,functions/* hasFunction */.Dc)(name))
            seen.add('expression');
        return 'operand';
    }
}

// EXTERNAL MODULE: ./src/core/suggest.ts
var suggest = __nccwpck_require__(2085);
// EXTERNAL MODULE: ./src/templates/values/format.ts
var format = __nccwpck_require__(2967);
// EXTERNAL MODULE: ./src/templates/values/value.ts
var values_value = __nccwpck_require__(2231);
// EXTERNAL MODULE: ./src/templates/values/members.ts
var members = __nccwpck_require__(9301);
// EXTERNAL MODULE: ./src/templates/template.ts
var template = __nccwpck_require__(8017);
;// CONCATENATED MODULE: ./src/templates/go/lexer.ts

/** `name`, `größe_2` */
const WORD = /[\p{L}\p{Nd}_]*/uy;
const PLAIN_WORD = /\w*/y;
// As wide as anything that could be a number. literals.ts says whether it is one.
const REAL = String.raw `(?:0[xX][\da-fA-F_]*(?:\.[\da-fA-F_]*)?(?:[pP][+-]?[\d_]*)?|[\w]*(?:\.\w*)?(?:(?<=[eE])[+-]\w*)?)i?`;
const lexer_NUMBER = new RegExp(`[+-]?${REAL}(?:[+-]${REAL})?`, 'y');
const AFTER_WORD = '.,|:()';
function isSpace(code) {
    return code === 32 || code === 10 || code === 9 || code === 13;
}
function isDigit(character) {
    return character >= '0' && character <= '9';
}
/** A cursor over a Go template. It holds the current token itself, since most files are read once and are small. */
class Lexer {
    source;
    kind = '}}';
    /** The token as written. */
    text = '';
    offset = 0;
    /** Whether white space comes before the token. */
    spaced = false;
    /** Where the current action opens. */
    actionStart = 0;
    /** Where the current token ends. */
    position = 0;
    trimsNext = false;
    input;
    constructor(source) {
        this.source = source;
        this.input = source.text;
    }
    /** Gives `onText` the text up to the next action, and moves to that action's first token. False at the end. */
    nextAction(onText) {
        const { input } = this;
        for (;;) {
            let start = this.position;
            const open = input.indexOf('{{', start);
            let end = open === -1 ? input.length : open;
            const trims = open !== -1 && input[open + 2] === '-' && isSpace(input.charCodeAt(open + 3));
            if (this.trimsNext)
                while (start < end && isSpace(input.charCodeAt(start)))
                    start++;
            if (trims)
                while (end > start && isSpace(input.charCodeAt(end - 1)))
                    end--;
            if (end > start)
                onText(input.slice(start, end), start);
            if (open === -1)
                return false;
            this.actionStart = open;
            this.position = open + (trims ? '{{- ' : '{{').length;
            if (!input.startsWith('/*', this.position))
                break;
            this.skipComment();
        }
        this.advance();
        return true;
    }
    advance() {
        const { input } = this;
        let start = this.position;
        while (isSpace(input.charCodeAt(start)))
            start++;
        this.spaced = start > this.position;
        this.offset = this.position = start;
        this.kind = this.scan(input.charAt(start));
        this.text = input.slice(start, this.position);
    }
    /** The first character of the token after the current one. */
    peek() {
        let next = this.position;
        while (isSpace(this.input.charCodeAt(next)))
            next++;
        return this.input.charAt(next);
    }
    scan(first) {
        const { input, offset } = this;
        switch (first) {
            case '':
                throw this.source.error(this.actionStart, 'This action is never closed', 'Add "}}".');
            case '(':
            case ')':
            case '|':
            case ',':
            case '=':
                this.position++;
                return first;
            case ':':
                if (input[offset + 1] !== '=')
                    break;
                this.position += 2;
                return ':=';
            case '"':
            case '`':
            case "'":
                return this.scanQuoted(first);
            case '$':
                this.scanWord(offset + 1);
                return 'variable';
            case '.':
                if (isDigit(input.charAt(offset + 1)))
                    return this.scanNumber();
                this.scanWord(offset + 1);
                return this.position === offset + 1 ? 'dot' : 'field';
        }
        if (this.closes(this.spaced))
            return '}}';
        if (isDigit(first) || first === '+' || first === '-')
            return this.scanNumber();
        if (this.endOfWord(offset) === offset)
            throw this.unexpected(offset);
        this.scanWord(offset);
        return 'name';
    }
    /** Moves past `}}`, or past `-}}` where that may stand. */
    closes(mayTrim) {
        this.trimsNext = mayTrim && this.input.startsWith('-}}', this.position);
        if (!this.trimsNext && !this.input.startsWith('}}', this.position))
            return false;
        this.position += this.trimsNext ? 3 : 2;
        return true;
    }
    skipComment() {
        const end = this.input.indexOf('*/', this.position + 2);
        if (end === -1)
            throw this.source.error(this.actionStart, 'This comment is never closed', 'Add "*/}}".');
        const spaced = isSpace(this.input.charCodeAt(end + 2));
        this.position = end + (spaced ? 3 : 2);
        if (this.closes(spaced) && this.trimsNext === spaced)
            return;
        throw this.source.error(end, 'A comment must end its action', 'Close it with "*/}}" or "*/ -}}".');
    }
    endOfWord(start) {
        const end = (0,templates_source/* endOfMatch */.AF)(PLAIN_WORD, this.input, start);
        return this.input.charCodeAt(end) > 127 ? (0,templates_source/* endOfMatch */.AF)(WORD, this.input, end) : end;
    }
    scanWord(start) {
        const { input } = this;
        const end = this.endOfWord(start);
        // `includes` is also true of the empty string at the end of the file.
        const ends = isSpace(input.charCodeAt(end)) || AFTER_WORD.includes(input.charAt(end)) || input.startsWith('}}', end);
        if (!ends)
            throw this.unexpected(end);
        this.source.checkName(start, end);
        this.position = end;
    }
    scanNumber() {
        this.position = this.endOfWord((0,templates_source/* endOfMatch */.AF)(lexer_NUMBER, this.input, this.offset));
        return 'number';
    }
    scanQuoted(quote) {
        const end = (0,templates_source/* endOfQuoted */.Lc)(this.input, this.offset);
        if (end === -1 || (quote !== '`' && this.input.slice(this.offset, end).includes('\n'))) {
            throw this.source.error(this.offset, 'This string is never closed', `Add the closing ${quote} on the same line.`);
        }
        this.position = end;
        return quote === "'" ? 'character' : 'string';
    }
    unexpected(offset) {
        const character = String.fromCodePoint(this.input.codePointAt(offset) ?? 0);
        return this.source.error(offset, `Unexpected ${(0,templates_source/* quoted */.TL)(character)} in an action`, this.hintFor(offset));
    }
    hintFor(offset) {
        const rest = this.input.slice(offset, offset + 80);
        if (rest.startsWith('/*'))
            return 'A comment touches its braces: {{/* note */}}.';
        if (rest.startsWith('-}}'))
            return 'A trim marker needs a space before it: " -}}".';
        if (rest.startsWith('}'))
            return 'An action ends with "}}".';
        if (rest.startsWith('{'))
            return 'To print two braces, write {{ "{{" }}.';
        if (rest.startsWith('['))
            return 'Go looks up with a function: {{ index .list 0 }}.';
        const dashed = /^(-\w+)+/.exec(rest);
        if (dashed === null || this.input[this.offset] !== '.')
            return undefined;
        const key = this.input.slice(this.offset + 1, offset) + dashed[0];
        return `A key with a dash needs "index": {{ index . ${(0,templates_source/* quoted */.TL)(key)} }}.`;
    }
}

// EXTERNAL MODULE: ./src/core/bytes.ts
var bytes = __nccwpck_require__(9596);
;// CONCATENATED MODULE: ./src/templates/go/literals.ts


// Each function gives `undefined` for a literal that Go's specification does not allow.
const MAX_LITERAL_LENGTH = 2000;
const DIGITS = String.raw `\d+(?:_\d+)*`;
const HEX_DIGITS = String.raw `[\da-f]+(?:_[\da-f]+)*`;
/** `1_000`, `0x1f`, `0b10`, `0644` */
const INTEGER = /^(?:0x(?:_?[\da-f])+|0b(?:_?[01])+|0o(?:_?[0-7])+|0(?:_?[0-7])*|[1-9](?:_?\d)*)$/;
const DECIMAL = new RegExp(`^(?:${DIGITS}(?:\\.(?:${DIGITS})?)?|\\.${DIGITS})(?:e[+-]?${DIGITS})?$`);
const HEX_FLOAT = new RegExp(`^0x(_?${HEX_DIGITS})?(?:\\.(${HEX_DIGITS})?)?p([+-]?${DIGITS})$`);
/** `\n`, `\x7f`, `\177`, `\u00e9` */
const ESCAPE = /\\(x[\da-fA-F]{2}|[0-3][0-7]{2}|u[\da-fA-F]{4}|U[\da-fA-F]{8}|[^])/g;
const LETTER_ESCAPES = new Map(Object.entries({ a: 7, b: 8, f: 12, n: 10, r: 13, t: 9, v: 11, '\\': 92 }));
function readNumber(written) {
    if (/^[1-9]\d{0,8}$/.test(written))
        return BigInt(Number(written));
    if (written.length > MAX_LITERAL_LENGTH)
        return undefined;
    const text = written.toLowerCase();
    if (written.endsWith('i'))
        return readComplex(text.slice(0, -1));
    const unsigned = text.replace(/^[+-]/, '');
    if (!INTEGER.test(unsigned))
        return /[.ep]/.test(text) ? readFloat(text) : undefined;
    const size = BigInt(unsigned.replaceAll('_', '').replace(/^0(?=\d)/, '0o'));
    const bound = text.startsWith('-') ? 2n ** 63n + 1n : 2n ** (text.startsWith('+') ? 63n : 64n);
    if (size >= bound)
        return undefined;
    return text.startsWith('-') ? -size : size;
}
function readFloat(text) {
    const unsigned = text.replace(/^[+-]/, '');
    let size = DECIMAL.test(unsigned) ? Number(unsigned.replaceAll('_', '')) : NaN;
    const hex = HEX_FLOAT.exec(unsigned)?.map((part) => part?.replaceAll('_', ''));
    if (hex !== undefined) {
        const [, whole = '', fraction = '', exponent] = hex;
        size = Number(`0x${whole}${fraction}`) * 2 ** (Number(exponent) - 4 * fraction.length);
    }
    if (!Number.isFinite(size))
        return undefined;
    return text.startsWith('-') ? -size : size;
}
function readComplex(text) {
    const sign = text.search(/(?<=[^ep])[+-]/);
    const real = sign === -1 ? 0 : readFloat(text.slice(0, sign));
    const imaginary = readFloat(text.slice(Math.max(sign, 0)));
    return real === undefined || imaginary === undefined ? undefined : new values_value/* Complex */.pr(real, imaginary);
}
/** The number of the character, or of the byte, that an escape stands for. */
function readEscape(escape, quote) {
    if (escape.length === 1)
        return escape === quote ? quote.charCodeAt(0) : LETTER_ESCAPES.get(escape);
    const code = /^\d/.test(escape) ? parseInt(escape, 8) : parseInt(escape.slice(1), 16);
    return code > 0x10ffff || (code >= 0xd800 && code <= 0xdfff) ? undefined : code;
}
function readString(written) {
    const inner = written.slice(1, -1);
    if (written.startsWith('`'))
        return inner.replaceAll('\r', '');
    if (!inner.includes('\\'))
        return inner;
    let valid = true;
    const text = inner.replace(ESCAPE, (_, escape) => {
        const code = readEscape(escape, '"');
        valid &&= code !== undefined;
        const isStrayByte = escape.length === 3 && code !== undefined && code > 127;
        return isStrayByte ? (0,bytes/* fromBytes */.uK)(Buffer.of(code)) : String.fromCodePoint(code ?? 0);
    });
    // Bytes that were escaped one by one may make a character together.
    return valid ? (0,bytes/* fromBytes */.uK)((0,bytes/* toBytes */.ZJ)(text)) : undefined;
}
function readCharacter(written) {
    const inner = written.slice(1, -1);
    const [whole, escape] = new RegExp(`^${ESCAPE.source}|^.`, 'su').exec(inner) ?? [];
    if (whole !== inner)
        return undefined;
    const code = escape === undefined ? inner.codePointAt(0) : readEscape(escape, "'");
    return code === undefined ? undefined : BigInt(code);
}

;// CONCATENATED MODULE: ./src/templates/go/variables.ts
/** The variables in scope. Declaring, finding and leaving each take constant time, however many there are. */
class Variables {
    current = new Map();
    shadowed = [];
    constructor(dollar) {
        this.current.set('$', dollar);
    }
    /** What `leave` needs in order to forget all that is declared from now on. */
    enter() {
        return this.shadowed.length;
    }
    leave(scope) {
        if (this.shadowed.length === scope)
            return;
        for (const [name, outer] of this.shadowed.splice(scope).reverse()) {
            if (outer === undefined)
                this.current.delete(name);
            else
                this.current.set(name, outer);
        }
    }
    declare(name, value) {
        this.shadowed.push([name, this.current.get(name)]);
        this.current.set(name, value);
    }
    /** Changes a variable that `get` finds. */
    assign(name, value) {
        this.current.set(name, value);
    }
    get(name) {
        return this.current.get(name);
    }
    names() {
        return this.current.keys();
    }
}

;// CONCATENATED MODULE: ./src/templates/go/expression-parser.ts








const KEYWORDS = ['block', 'break', 'continue', 'define', 'else', 'end', 'if', 'range', 'template', 'with'];
const expression_parser_CONSTANTS = new Map(Object.entries({ true: true, false: false, nil: null }));
const NO_ARGUMENTS = [];
/** Parses what stands inside an action. */
class ExpressionParser {
    source;
    budget;
    needs = (0,template/* noNeeds */.J)();
    lexer;
    variables = new Variables(true);
    parentheses = 0;
    constructor(source, budget) {
        this.source = source;
        this.budget = budget;
        this.lexer = new Lexer(source);
    }
    /** A pipeline, perhaps after `$x :=`. Stops at `closer`, without passing it. */
    parsePipeline(closer, mostNames = 1) {
        const { lexer } = this;
        if (!this.is('variable') || !/[:=,]/.test(lexer.peek()))
            return this.parseStages(closer);
        const { offset } = lexer;
        const names = [this.take()];
        if (this.is(',') && mostNames > 1) {
            this.take();
            if (!this.is('variable'))
                throw this.unexpected('A second variable belongs here: range $key, $value := .map');
            names.push(this.take());
        }
        if (!this.is(':=') && !this.is('='))
            throw this.unexpected('Only "range" takes two variables, and none takes three.');
        const declares = this.take() === ':=';
        // Assigning to a variable that does not exist fails only when it runs.
        for (const name of names)
            this.variables.declare(name, true);
        return { kind: 'binding', offset, names, declares, value: this.parseStages(closer) };
    }
    is(kind) {
        return this.lexer.kind === kind;
    }
    /** Gives the current token's text, and moves on. */
    take() {
        const { text } = this.lexer;
        this.budget.step(template/* STEPS_PER_TOKEN */.W);
        this.lexer.advance();
        return text;
    }
    unexpected(hint) {
        return this.source.error(this.lexer.offset, `Unexpected ${(0,templates_source/* quoted */.TL)(this.lexer.text)} in an action`, hint);
    }
    takeString() {
        if (this.lexer.text.startsWith('"') && this.lexer.text.includes('\\'))
            this.budget.step(this.lexer.text.length);
        const text = readString(this.lexer.text);
        if (text === undefined) {
            const hint = 'Double each backslash, or put the text in `backticks`.';
            throw this.source.error(this.lexer.offset, 'This string has an invalid escape', hint);
        }
        this.take();
        return text;
    }
    parseStages(closer) {
        const { offset } = this.lexer;
        if (this.is(closer))
            throw this.source.error(offset, 'A value is missing here');
        const first = this.parseCommand(undefined);
        if (this.is(closer))
            return first;
        const stages = [first];
        while (this.is('|')) {
            this.take();
            // Go allows a pipe at the very end.
            if (!this.is(closer))
                stages.push(this.parseCommand(stages.at(-1)));
        }
        if (!this.is(closer))
            throw this.unexpected(closer === ')' ? 'A "(" is still open.' : undefined);
        return { kind: 'pipeline', offset, stages };
    }
    parseCommand(piped) {
        const { kind, text, offset } = this.lexer;
        const constant = kind === 'string' || kind === 'number' || kind === 'character' || expression_parser_CONSTANTS.has(text);
        if (piped !== undefined && (constant || kind === 'dot'))
            throw this.unexpected('A function belongs after "|".');
        const head = this.parseOperand();
        const args = [];
        while (!this.is('}}') && !this.is('|') && !this.is(')')) {
            if (!this.lexer.spaced)
                throw this.unexpected('Go separates arguments with spaces: {{ indent 2 .text }}.');
            args.push(this.parseOperand());
        }
        if (text === 'nil')
            return { kind: 'fault', offset, message: '"nil" can only be an argument' };
        if (args.length === 0 && piped === undefined)
            return head;
        if (head.kind === 'field')
            return { ...head, args };
        if (head.kind !== 'call')
            return { kind: 'fault', offset, message: 'Only a function can take arguments' };
        const last = stringLiteral(piped ?? args.at(-1));
        if (head.name === 'insertTemplate')
            this.needs.inserted.add(last);
        return { kind: 'call', offset, name: head.name, args, endsInString: last !== undefined };
    }
    parseOperand() {
        const { lexer } = this;
        const target = this.is('field') ? undefined : this.parseTerm();
        if (target !== undefined && (!this.is('field') || lexer.spaced))
            return target;
        if (target?.kind === 'literal' || target?.kind === 'dot')
            throw this.unexpected();
        const { offset } = lexer;
        const names = [this.take().slice(1)];
        while (this.is('field') && !lexer.spaced)
            names.push(this.take().slice(1));
        return { kind: 'field', offset, target, names, args: NO_ARGUMENTS };
    }
    parseTerm() {
        const { kind, text, offset } = this.lexer;
        switch (kind) {
            case 'name':
                return this.parseName();
            case 'string':
                return { kind: 'literal', offset, value: this.takeString() };
            case 'number':
            case 'character':
                return this.parseNumber();
            case 'dot':
                this.take();
                return { kind: 'dot', offset };
            case 'variable':
                if (this.variables.get(text) === undefined) {
                    const hint = variableHint(text, this.variables.names(), (0,hints/* otherToolHint */.Qm)(this.source, offset, 'go'));
                    throw this.source.error(offset, `No variable named ${(0,templates_source/* quoted */.TL)(text)}`, hint);
                }
                return { kind: 'variable', offset, name: this.take() };
            case '(': {
                this.source.checkNesting(++this.parentheses, offset);
                this.take();
                const inner = this.parsePipeline(')');
                this.parentheses--;
                this.take();
                return { kind: 'pipeline', offset, stages: [inner] };
            }
            default:
                throw this.unexpected();
        }
    }
    parseName() {
        const { text: name, offset } = this.lexer;
        const value = expression_parser_CONSTANTS.get(name);
        if (value === undefined && name !== 'and' && name !== 'or' && !(0,functions/* hasFunction */.Dc)(name))
            throw this.unknownFunction();
        this.take();
        if (value !== undefined)
            return { kind: 'literal', offset, value };
        this.needs.functions.add(name);
        return { kind: 'call', offset, name, args: NO_ARGUMENTS, endsInString: false };
    }
    unknownFunction() {
        const { text: name, offset } = this.lexer;
        if (KEYWORDS.includes(name))
            return this.unexpected(`"${name}" can only begin an action.`);
        const near = (0,suggest/* didYouMean */.a)(name, [...(0,functions/* functionNames */.T6)(), ...KEYWORDS]);
        const asValue = `This file is read as a Go template, where a value has a dot: ${(0,templates_source/* quoted */.TL)(`.${name}`)}.`;
        const isPiped = /\|\s*$/.test(this.source.text.slice(Math.max(0, offset - 80), offset));
        const hint = hints/* HELM_FUNCTIONS */.Dy.get(name) ??
            (0,hints/* joinHints */.Bs)(near, isPiped ? undefined : asValue, (0,hints/* otherToolHint */.Qm)(this.source, offset, 'go'));
        return this.source.error(offset, `No function named ${(0,templates_source/* quoted */.TL)(name)}`, hint);
    }
    parseNumber() {
        const { text, offset } = this.lexer;
        const isNumber = this.is('number');
        const value = isNumber ? readNumber(text) : readCharacter(text);
        if (value === undefined) {
            const hint = isNumber ? undefined : 'Go puts a string in double quotes.';
            throw this.source.error(offset, `${(0,templates_source/* quoted */.TL)(text)} is not a valid ${this.lexer.kind}`, hint);
        }
        this.take();
        const overflows = typeof value === 'bigint' && value >= 2n ** 63n;
        return overflows
            ? { kind: 'fault', offset, message: 'This integer is too large' }
            : { kind: 'literal', offset, value };
    }
}
function variableHint(name, known, otherTool) {
    return otherTool ?? (0,suggest/* didYouMean */.a)(name, known) ?? 'Declare it with ":=". It lasts until the {{ end }} of its block.';
}
function stringLiteral(expression) {
    if (expression?.kind === 'pipeline' && expression.stages.length === 1)
        return stringLiteral(expression.stages[0]);
    return expression?.kind === 'literal' && typeof expression.value === 'string' ? expression.value : undefined;
}

;// CONCATENATED MODULE: ./src/templates/go/evaluator.ts







/** Computes the expressions of one call of a template. */
class Evaluator {
    rendering;
    variables;
    constructor(rendering, variables) {
        this.rendering = rendering;
        this.variables = variables;
    }
    /** `piped` is what the stage before gave, which becomes the last argument. */
    evaluate(node, dot, piped) {
        this.rendering.offset = node.offset;
        this.rendering.budget.step();
        switch (node.kind) {
            case 'field':
                return this.follow(node, dot, piped);
            case 'literal':
                return node.value;
            case 'dot':
                return dot;
            case 'variable':
                return this.variable(node.name);
            case 'call':
                return node.name === 'and' || node.name === 'or' ? this.decide(node, dot, piped) : this.call(node, dot, piped);
            case 'pipeline': {
                let value;
                for (const stage of node.stages)
                    value = this.evaluate(stage, dot, value);
                return value ?? null;
            }
            case 'binding':
                return this.bind(node, dot);
            case 'fault':
                throw new core_problems/* UserError */.yo(node.message);
        }
    }
    variable(name) {
        const value = this.variables.get(name);
        if (value !== undefined)
            return value;
        throw new core_problems/* UserError */.yo(`No variable named ${(0,templates_source/* quoted */.TL)(name)}`, { hint: variableHint(name, this.variables.names()) });
    }
    bind({ names, declares, value: expression, offset }, dot) {
        const value = this.evaluate(expression, dot);
        this.rendering.offset = offset;
        for (const name of names) {
            if (declares)
                this.variables.declare(name, value);
            else {
                this.variable(name);
                this.variables.assign(name, value);
            }
        }
        return value;
    }
    evaluateArguments({ args }, dot, piped) {
        const values = args.map((argument) => this.evaluate(argument, dot));
        if (piped !== undefined)
            values.push(piped);
        return values;
    }
    /** `and` and `or` give the first argument that settles the answer, and do not compute the rest. */
    decide({ name, args }, dot, piped) {
        let value;
        for (const argument of args) {
            value = this.evaluate(argument, dot);
            if ((0,values_value/* isTrue */.Hn)(value) === (name === 'or'))
                return value;
        }
        if (piped !== undefined)
            return piped;
        if (value === undefined)
            throw new core_problems/* UserError */.yo(`${name}: takes at least 1 argument, but got 0`);
        return value;
    }
    call(node, dot, piped) {
        const args = this.evaluateArguments(node, dot, piped);
        const { rendering } = this;
        rendering.offset = node.offset;
        rendering.budget.step();
        const [fallback = null, name] = args;
        if (node.name === 'default' && args.length === 2 && typeof name === 'string') {
            rendering.budget.readText(name.length);
            const named = rendering.context.values.get(name);
            if (node.endsInString)
                return named === undefined ? fallback : named;
            if (named !== undefined) {
                rendering.warn(`"default" keeps the text ${(0,templates_source/* quoted */.TL)(name)}, where Kontemplate gives the value of that name`, 'To look a value up by a computed name, write (index $ $name); to choose between two values, use "or".');
            }
        }
        return (0,functions/* callFunction */.Tx)(node.name, args, rendering.context);
    }
    follow(node, dot, piped) {
        const { rendering } = this;
        let value = node.target === undefined ? dot : this.evaluate(node.target, dot);
        let { offset } = node;
        let remaining = node.names.length;
        rendering.budget.copyItems(remaining - 1);
        for (const name of node.names) {
            const isCalled = --remaining === 0 && (piped !== undefined || node.args.length > 0);
            if (value instanceof values_value/* GoValue */.Cs) {
                const args = isCalled ? this.evaluateArguments(node, dot, piped) : [];
                rendering.offset = offset;
                value = rendering.derive([value, ...args], (0,members/* callMethod */.g9)(value, name, args, rendering.budget));
            }
            else {
                rendering.offset = offset;
                value = this.lookUp(value, name);
                if (isCalled)
                    throw new core_problems/* UserError */.yo(`${(0,templates_source/* quoted */.TL)(`.${name}`)} is a value, and only a function can take arguments`);
            }
            offset += name.length + 1;
        }
        return value;
    }
    lookUp(holder, name) {
        const value = holder instanceof Map ? holder.get(name) : undefined;
        if (value !== undefined)
            return value;
        const { source, offset, context } = this.rendering;
        const otherTool = (0,hints/* otherToolHint */.Qm)(source, offset, 'go');
        const fromTop = holder !== context.values && context.values.has(name) && !/[\w)]/.test(source.text.charAt(offset - 1))
            ? `Inside "range", "with" and "define" the dot is something else. The set's value is "$.${name}".`
            : undefined;
        if (!(holder instanceof Map)) {
            throw new core_problems/* UserError */.yo(`Cannot look up ${(0,templates_source/* quoted */.TL)(name)} in ${(0,values_value/* describeType */.MF)(holder)}`, { hint: otherTool ?? fromTop });
        }
        const hint = (0,hints/* joinHints */.Bs)(otherTool ?? fromTop ?? this.rendering.hintForMissing(holder, name), this.defaultHint(holder, name));
        throw new core_problems/* UserError */.yo(`No value named ${(0,templates_source/* quoted */.TL)(name)}`, { hint });
    }
    /** Helm's habits, `.missing | default "x"` and `if .missing`, fail here as they do in Kontemplate. */
    defaultHint(holder, name) {
        const { source, offset, context } = this.rendering;
        const before = source.text
            .slice(Math.max(0, offset - 200), offset)
            .split('{{')
            .at(-1) ?? '';
        const after = source.text.slice(offset, offset + 200).split('}}')[0] ?? '';
        const atTop = holder === context.values;
        const path = /[\w$.]*$/.exec(before)?.[0] || '.';
        if (/\bdefault\b/.test(before + after)) {
            const fallback = /\bdefault\s+("[^"]*"|[\w.$]+)/.exec(before + after)?.[1] ?? '"fallback"';
            const form = atTop ? `default ${fallback} "${name}"` : `index ${path} "${name}" | default ${fallback}`;
            return `For a value that may be missing, write {{ ${form} }}.`;
        }
        const tested = /^-?\s*(else\s+)?(if|with)\s/.test(before);
        return tested ? `To test a value that may be missing, write (index ${path} "${name}").` : undefined;
    }
}

;// CONCATENATED MODULE: ./src/templates/go/executor.ts





/** Runs the statements of one call of a template. */
class Executor extends Evaluator {
    run(block, dot) {
        for (const statement of block) {
            this.rendering.offset = statement.offset;
            const jump = this.execute(statement, dot);
            if (jump !== undefined)
                return jump;
        }
        return undefined;
    }
    execute(statement, dot) {
        const { rendering } = this;
        switch (statement.kind) {
            case 'text':
                rendering.budget.step();
                rendering.write(statement.text, true);
                return undefined;
            case 'print': {
                const value = this.evaluate(statement.value, dot);
                if (statement.value.kind !== 'binding')
                    this.print(value, statement);
                return undefined;
            }
            case 'if':
            case 'with':
            case 'range': {
                const scope = this.variables.enter();
                const jump = statement.kind === 'range' ? this.loop(statement, dot) : this.choose(statement, dot);
                this.variables.leave(scope);
                return jump;
            }
            case 'template': {
                const data = statement.data === undefined ? null : this.evaluate(statement.data, dot);
                rendering.offset = statement.offset;
                rendering.named?.(statement.name, data);
                return undefined;
            }
            default:
                return statement.kind;
        }
    }
    print(value, { offset, end }) {
        const { rendering } = this;
        rendering.offset = offset;
        if (value !== null)
            return rendering.write((0,format/* formatValue */.Fl)(value, rendering.budget));
        rendering.warn(`${(0,templates_source/* quoted */.TL)(rendering.source.text.slice(offset, Math.min(end, offset + 100)))} is null, and prints as "<no value>"`, 'Give it a value, or add | default "" to print nothing.');
        rendering.write('<no value>');
    }
    choose({ kind, branches, otherwise }, dot) {
        for (const { condition, body } of branches) {
            const value = this.evaluate(condition, dot);
            if ((0,values_value/* isTrue */.Hn)(value))
                return this.run(body, kind === 'with' ? value : dot);
        }
        return this.run(otherwise, dot);
    }
    loop({ over, body, otherwise }, dot) {
        const { rendering, variables } = this;
        const collection = this.evaluate(over, dot);
        const names = over.kind === 'binding' ? over.names : [];
        const [itemName, keyName] = names.toReversed();
        rendering.offset = over.offset;
        let isEmpty = true;
        for (const [key, item] of this.entriesOf(collection, names.length)) {
            isEmpty = false;
            rendering.offset = over.offset;
            rendering.budget.step();
            if (keyName !== undefined)
                variables.assign(keyName, key);
            if (itemName !== undefined)
                variables.assign(itemName, item);
            const scope = variables.enter();
            const jump = this.run(body, item);
            variables.leave(scope);
            if (jump === 'break')
                break;
        }
        // In Go a `break` in the `else` ends only that `else`, while a `continue` goes on with the loop around it.
        return isEmpty && this.run(otherwise, dot) === 'continue' ? 'continue' : undefined;
    }
    *entriesOf(collection, variableCount) {
        const count = (0,values_value/* integerOf */.cP)(collection);
        if (Array.isArray(collection)) {
            for (const [index, item] of collection.entries())
                yield [BigInt(index), item];
        }
        else if (collection instanceof Map) {
            this.rendering.budget.step(collection.size);
            // All at once: the body may change the map.
            yield* (0,values_value/* sortedKeys */.Mf)(collection).map((key) => [key, collection.get(key) ?? null]);
        }
        else if (count !== undefined) {
            if (variableCount > 1)
                throw new core_problems/* UserError */.yo('A "range" over an integer takes one variable, not two');
            const sized = collection instanceof values_value/* SizedInteger */.G5 ? collection : undefined;
            for (let index = 0n; index < count; index++) {
                yield [index, sized === undefined ? index : new values_value/* SizedInteger */.G5(index, sized.kind, sized.type)];
            }
        }
        else if (collection !== null) {
            const hint = typeof collection === 'string' ? 'Make a list of it with "splitList".' : undefined;
            throw new core_problems/* UserError */.yo(`Cannot range over ${(0,values_value/* describeType */.MF)(collection)}`, { hint });
        }
    }
}

;// CONCATENATED MODULE: ./src/templates/go/parser.ts



/** Parses a file into its named templates. */
class Parser extends ExpressionParser {
    templates = new Map();
    depth = 0;
    loops = 0;
    /** The file's own text is the template named `fileName`, as in Kontemplate. */
    parseFile(fileName) {
        const [body, closer] = this.parseBlock();
        if (closer !== undefined) {
            throw this.source.error(this.lexer.actionStart, `This {{ ${closer} }} has no "if", "range" or "with" before it`);
        }
        this.define(fileName, body, 0);
        return this.templates;
    }
    /** Statements up to an `end` or an `else`, whose keyword is then passed, or up to the end of the file. */
    parseBlock() {
        const block = [];
        const onText = (text, offset) => void block.push({ kind: 'text', offset, text });
        while (this.lexer.nextAction(onText)) {
            const { text } = this.lexer;
            if (text === 'end' || text === 'else') {
                this.take();
                return [block, text];
            }
            if (text === 'define' && this.depth === 0)
                this.parseDefinition();
            else
                block.push(this.parseStatement());
        }
        return [block, undefined];
    }
    /** The body of the `keyword` that stands at `offset`, up to its `end` or, where one may come, its `else`. */
    parseBody(keyword, offset, allowsElse) {
        this.source.checkNesting(++this.depth, offset);
        const [body, closer] = this.parseBlock();
        this.depth--;
        if (closer === undefined)
            throw this.source.error(offset, `This "${keyword}" is never closed`, 'Add {{ end }}.');
        if (closer === 'end')
            this.expectClose();
        else if (!allowsElse)
            throw this.source.error(this.lexer.actionStart, 'Expected {{ end }}, but found {{ else }}');
        return [body, closer === 'else'];
    }
    expectClose(hint) {
        if (!this.is('}}'))
            throw this.unexpected(hint);
    }
    parseStatement() {
        const { text: keyword, actionStart: offset } = this.lexer;
        switch (keyword) {
            case 'if':
            case 'with':
                return this.parseChoice(keyword, offset);
            case 'range':
                return this.parseRange(offset);
            case 'template':
            case 'block':
                return this.parseTemplateCall(offset);
            case 'break':
            case 'continue':
                if (this.loops === 0)
                    throw this.source.error(offset, `This {{ ${keyword} }} is not inside a "range"`);
                this.take();
                this.expectClose();
                return { kind: keyword, offset };
            case 'define':
                throw this.source.error(offset, 'A "define" cannot stand inside another block');
            default: {
                const value = this.parsePipeline('}}');
                return { kind: 'print', offset, end: this.lexer.position, value };
            }
        }
    }
    parseChoice(kind, offset) {
        const scope = this.variables.enter();
        const branches = [];
        let otherwise;
        while (otherwise === undefined) {
            this.take();
            const condition = this.parsePipeline('}}');
            const [body, hasElse] = this.parseBody(kind, offset, true);
            branches.push({ condition, body });
            if (!hasElse)
                otherwise = [];
            else if (this.lexer.text !== kind)
                otherwise = this.parseElse(kind, offset);
        }
        this.variables.leave(scope);
        return { kind, offset, branches, otherwise };
    }
    parseElse(keyword, offset) {
        this.expectClose('Only "if" can go on with "else if", and only "with" with "else with".');
        return this.parseBody(keyword, offset, false)[0];
    }
    parseRange(offset) {
        const scope = this.variables.enter();
        this.take();
        const over = this.parsePipeline('}}', 2);
        this.loops++;
        const [body, hasElse] = this.parseBody('range', offset, true);
        this.loops--;
        const otherwise = hasElse ? this.parseElse('range', offset) : [];
        this.variables.leave(scope);
        return { kind: 'range', offset, over, body, otherwise };
    }
    parseTemplateCall(offset) {
        const isBlock = this.take() === 'block';
        const name = this.takeTemplateName();
        const data = this.is('}}') && !isBlock ? undefined : this.parsePipeline('}}');
        if (isBlock)
            this.parseNamedBody('block', name, offset);
        return { kind: 'template', offset, name, data };
    }
    parseDefinition() {
        const offset = this.lexer.actionStart;
        this.take();
        const name = this.takeTemplateName();
        this.expectClose();
        this.parseNamedBody('define', name, offset);
    }
    takeTemplateName() {
        if (!this.is('string'))
            throw this.unexpected("A template's name, in double quotes, belongs here.");
        return this.takeString();
    }
    /** A named template sees neither the variables nor the loops around it. */
    parseNamedBody(keyword, name, offset) {
        const { variables, loops } = this;
        this.variables = new Variables(true);
        this.loops = 0;
        this.define(name, this.parseBody(keyword, offset, false)[0], offset);
        this.variables = variables;
        this.loops = loops;
    }
    /** A definition that holds only white space gives way to another. */
    define(name, body, offset) {
        const earlier = this.templates.get(name);
        if (earlier === undefined || isBlank(earlier))
            this.templates.set(name, body);
        else if (!isBlank(body))
            throw this.source.error(offset, `The template ${(0,templates_source/* quoted */.TL)(name)} is defined twice`);
    }
}
function isBlank(block) {
    return block.every((statement) => statement.kind === 'text' && !/\P{White_Space}/u.test(statement.text));
}

;// CONCATENATED MODULE: ./src/templates/go/template.ts







const STEPS_PER_CALL = 2;
function parseGoTemplate(source, budget) {
    const fileName = source.path.slice(source.path.lastIndexOf('/') + 1);
    const parser = new Parser(source, budget);
    const templates = parser.parseFile(fileName);
    const run = (rendering, name, data) => {
        const body = templates.get(name);
        if (body === undefined) {
            const near = (0,suggest/* didYouMean */.a)(name, templates.keys()) ?? 'A "define" counts only in its own file.';
            const hint = (0,hints/* joinHints */.Bs)(near, (0,hints/* otherToolHint */.Qm)(source, rendering.offset, 'go'));
            throw new core_problems/* UserError */.yo(`No template named ${(0,templates_source/* quoted */.TL)(name)}`, { hint });
        }
        rendering.budget.step(STEPS_PER_CALL);
        rendering.budget.readText(name.length);
        new Executor(rendering, new Variables(data)).run(body, data);
    };
    const render = (rendering) => {
        rendering.named = (name, data) => rendering.call(source, () => run(rendering, name, data));
        run(rendering, fileName, rendering.context.values);
    };
    return { source, needs: parser.needs, render };
}

;// CONCATENATED MODULE: ./src/templates/set-templates.ts







const STEPS_PER_FILE_READ = 200;
const parsers = { go: parseGoTemplate };
async function loadParser(dialect) {
    parsers[dialect] ??= (await Promise.all(/* import() */[__nccwpck_require__.e(317), __nccwpck_require__.e(803)]).then(__nccwpck_require__.bind(__nccwpck_require__, 5803))).parseNunjucksTemplate;
}
/** The templates of one resource set, each parsed once, with the code that they need loaded before they run. */
class SetTemplates {
    loaded;
    budget;
    byPath = { inserted: new Map(), included: new Map() };
    perhapsPlain = new Set();
    constructor(loaded, budget) {
        this.loaded = loaded;
        this.budget = budget;
    }
    /** Parses a file to render. What it inserts or includes is then ready too. */
    async prepare(file) {
        const template = await this.load(this.open(file, file.name));
        const pending = new Set([template]);
        for (const { needs } of pending) {
            await (0,functions/* loadFunctions */.gK)(needs.functions);
            for (const way of ['inserted', 'included']) {
                for (const path of needs[way]) {
                    if (path === undefined)
                        await Promise.all([(0,functions/* loadFunctions */.gK)((0,functions/* functionNames */.T6)()), loadParser('nunjucks')]);
                    else
                        await this.loadAhead(way, path, pending);
                }
            }
        }
        return template;
    }
    /** For a fault in a file that Kontemplate would have copied, such as a Jinja template in a ConfigMap. */
    dialectHint(file) {
        return this.perhapsPlain.has(file) ? 'If this file is not meant as Nunjucks, give its set "engine: go".' : undefined;
    }
    /** A file for `insertTemplate`, in whichever dialect it has. */
    inserted(path) {
        return this.find('inserted', path);
    }
    included(path) {
        return this.find('included', path);
    }
    isMissing(path) {
        if (this.byPath.included.has(path))
            return false;
        this.budget.step(STEPS_PER_FILE_READ);
        try {
            this.loaded.readFile(path);
            return false;
        }
        catch (error) {
            if (error instanceof core_problems/* UserError */.yo)
                return error instanceof model/* MissingFileError */.H;
            throw error;
        }
    }
    async loadAhead(way, path, pending) {
        try {
            const template = this.byPath[way].get(path) ?? (await this.load(this.read(way, path)));
            this.byPath[way].set(path, template);
            pending.add(template);
        }
        catch (error) {
            // The branch that names the file may never run. If it does, `find` meets the fault again.
            (0,core_problems/* problemsOf */.GW)(error);
            if (this.budget.exhausted)
                throw error;
        }
    }
    async load(opened) {
        await loadParser(opened.dialect);
        return this.parse(opened);
    }
    find(way, path) {
        const template = this.byPath[way].get(path) ?? this.parse(this.read(way, path));
        this.byPath[way].set(path, template);
        return template;
    }
    read(way, path) {
        this.budget.step(STEPS_PER_FILE_READ);
        const file = this.loaded.readFile(path);
        this.budget.makeText(file.bytes.length);
        return this.open(file, path, way);
    }
    open(file, path, way) {
        const source = new templates_source/* Source */.kL((0,core_text/* decodeText */.g7)(file.bytes, file.at), file.at, path);
        if (way === 'included' || file.name.endsWith('.njk'))
            return { source, dialect: 'nunjucks' };
        const { engine } = this.loaded.set;
        if (engine === 'go' || engine === 'nunjucks')
            return { source, dialect: engine };
        const dialect = chooseDialect(source.text, this.loaded.values);
        if (dialect === 'nunjucks' && !source.text.includes('{{'))
            this.perhapsPlain.add(file);
        return { source, dialect };
    }
    parse({ source, dialect }) {
        const parse = parsers[dialect];
        if (parse === undefined)
            throw new Error(`The parser of ${dialect} is not loaded`);
        return parse(source, this.budget);
    }
}

;// CONCATENATED MODULE: ./src/templates/value-copies.ts
/**
 * The values for `set` and `merge` to change. As in Kontemplate, a change lasts for the rest of the set, and a change
 * inside an inherited map also reaches the later sets that inherit it. A default file or a YAML alias shares nothing.
 */
class ValueCopies {
    budget;
    byLayer = new Map();
    constructor(budget) {
        this.budget = budget;
    }
    of({ values, layers }) {
        const own = new Map(values);
        for (const [name, value] of values) {
            if (typeof value !== 'object' || value === null)
                continue;
            const layer = layers.find((each) => each.values.get(name) === value);
            own.set(name, layer === undefined ? this.copy(value) : this.sharedCopy(layer, name, value));
        }
        return own;
    }
    sharedCopy(layer, name, data) {
        const copies = this.byLayer.get(layer) ?? new Map();
        const copy = copies.get(name) ?? this.copy(data);
        this.byLayer.set(layer, copies.set(name, copy));
        return copy;
    }
    copy(data) {
        if (typeof data !== 'object' || data === null)
            return data;
        this.budget.step();
        this.budget.copyItems(Array.isArray(data) ? data.length : data.size);
        if (Array.isArray(data))
            return data.map((item) => this.copy(item));
        const copy = new Map();
        for (const [key, value] of data)
            copy.set(key, this.copy(value));
        return copy;
    }
}

// EXTERNAL MODULE: ./src/templates/values/budget.ts
var values_budget = __nccwpck_require__(6109);
;// CONCATENATED MODULE: ./src/templates/render.ts








/** Renders every file, and reports the first fault of each. */
async function renderSets(sets, settings) {
    const files = [];
    const problems = [];
    const budget = new values_budget/* Budget */.__();
    const shared = new ValueCopies(budget);
    for (const loaded of sets) {
        const { set } = loaded;
        const templates = new SetTemplates(loaded, budget);
        // A remote set must neither change what other sets render nor read what they have stored.
        const copies = loaded.remote ? new ValueCopies(budget) : shared;
        let values;
        for (const file of loaded.templates) {
            let rendering;
            try {
                const named = { set, name: file.name.replace(/\.njk$/, ''), at: file.at };
                if (file.content !== undefined) {
                    files.push({ ...named, ...file.content, wasEncrypted: true });
                    continue;
                }
                if (set.engine === 'none' && !file.name.endsWith('.njk')) {
                    budget.output(file.bytes.length);
                    files.push({ ...named, text: (0,core_text/* decodeText */.g7)(file.bytes, file.at), templateLine: (line) => line });
                    continue;
                }
                values ??= copies.of(loaded);
                rendering = new FileRendering(await templates.prepare(file), templates, values, settings);
                files.push({ ...named, ...rendering.run() });
            }
            catch (error) {
                for (const problem of (0,core_problems/* problemsOf */.GW)(asLimit(error), { at: rendering?.here() ?? file.at, set: set.name })) {
                    problems.push({ ...problem, hint: (0,hints/* joinHints */.Bs)(problem.hint, templates.dialectHint(file)) });
                }
                if (budget.exhausted)
                    return { files, problems };
            }
        }
    }
    return { files, problems };
}
/** Levels that each keep within their limit can multiply beyond the stack: recursion, times blocks, times brackets. */
function asLimit(error) {
    if (!(error instanceof RangeError) || !error.message.includes('call stack'))
        return error;
    return new core_problems/* UserError */.yo(`Nesting and recursion together pass the limit of ${limits/* LIMITS */.b.depth} levels`);
}

;// CONCATENATED MODULE: ./src/commands/render.ts







/** With these a template could ask for the job's cloud identity. kubectl's login plugins do need them. */
const NOT_FOR_TEMPLATES = /^ACTIONS_ID_TOKEN_/i;
/** From the cluster file to rendered text. `commit` is given when the files are a copy of one. */
async function render(options, notes, commit) {
    return renderRepository(await (0,load/* loadRepository */.r)(options, notes), options, notes, commit);
}
async function renderRepository(repository, options, notes, commit) {
    const { restricted } = options;
    const { cluster, sets, problems } = repository;
    // Kontemplate's `template` prints any text, and never looks at `args`.
    const parses = options.parseOutput || options.command !== 'template' || Boolean(options.selector);
    const args = new Map();
    const faults = [...problems];
    for (const { set } of sets) {
        try {
            args.set(set, (0,kubectl_args/* parseKubectlArgs */.v)(set, restricted));
        }
        catch (error) {
            if (parses || restricted)
                faults.push(...(0,core_problems/* problemsOf */.GW)(error));
        }
    }
    const credentials = [...args.values()].flatMap(kubectl_args/* credentialsIn */.W);
    for (const credential of credentials)
        notes.secrets.add(credential);
    const variables = Object.entries((0,age_keys/* environmentFor */.D)(cluster, options));
    const env = Object.fromEntries(variables.filter(([name]) => !NOT_FOR_TEMPLATES.test(name)));
    let packages;
    const renderAll = async (loaded, given) => {
        const templates = await renderSets(loaded, { ...given, restricted, env, commit });
        if (loaded.every((each) => each.package === undefined))
            return { ...templates, traits: new Map() };
        const { PackageRenderer } = await Promise.all(/* import() */[__nccwpck_require__.e(369), __nccwpck_require__.e(688)]).then(__nccwpck_require__.bind(__nccwpck_require__, 1688));
        packages ??= new PackageRenderer({ options, cluster, args, log: notes.log });
        return packages.render(loaded, templates, given);
    };
    const rendered = await renderAll(sets, notes);
    await noticeConvertedLineEnds(repository.disk, options, notes.warn);
    faults.push(...rendered.problems.map((problem) => withStandInHint(problem, sets)));
    if (!parses || faults.length > 0 || (cluster.encrypted.length === 0 && options.secretVars.size === 0)) {
        return { ...rendered, cluster, args, problems: faults };
    }
    const { renderVariations } = await __nccwpck_require__.e(/* import() */ 230).then(__nccwpck_require__.bind(__nccwpck_require__, 8230));
    const variations = await renderVariations({ ...notes, options, repository, credentials, renderAll });
    return { ...rendered, cluster, args, variations, problems: [] };
}
function withStandInHint(problem, sets) {
    const sopsFiles = sets.find(({ set }) => set.name === problem.set)?.sopsFiles ?? [];
    if (sopsFiles.every(({ summary }) => summary.decrypted))
        return problem;
    const hint = 'Without the key, encrypted values are replaced by stand-ins, which may be the cause.';
    return { ...problem, hint: (0,hints/* joinHints */.Bs)(problem.hint, hint) };
}


/***/ }),

/***/ 3265:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {


// EXPORTS
__nccwpck_require__.d(__webpack_exports__, {
  d: () => (/* binding */ runCommand)
});

// EXTERNAL MODULE: ./src/core/advice.ts
var advice = __nccwpck_require__(7699);
// EXTERNAL MODULE: ./src/core/age-keys.ts
var age_keys = __nccwpck_require__(481);
// EXTERNAL MODULE: ./src/core/problems.ts
var problems = __nccwpck_require__(8155);
// EXTERNAL MODULE: ./src/core/secrets.ts + 4 modules
var secrets = __nccwpck_require__(7356);
;// CONCATENATED MODULE: ./src/report/model.ts
/** The report of a run that has found out nothing yet. */
function emptyReport({ command, dryRun, clusterFile, context, include, exclude, selector }) {
    const nothing = { objects: 0, changes: [], waited: false, failures: [], errors: [], warnings: [], notices: [] };
    return { command, dryRun, clusterFile, context, filter: { include, exclude, selector }, ...nothing };
}

// EXTERNAL MODULE: ./src/commands/mask-problems.ts
var mask_problems = __nccwpck_require__(2161);
;// CONCATENATED MODULE: ./src/commands/mask.ts

/** The one gate between a run and what is shown of it. */
async function maskReport(report, secrets) {
    const hasObjects = report.changes.length + report.failures.length > 0 || report.rollback !== undefined;
    return {
        ...(hasObjects ? (await __nccwpck_require__.e(/* import() */ 471).then(__nccwpck_require__.bind(__nccwpck_require__, 2471))).maskObjects(report, secrets) : report),
        ...(0,mask_problems/* maskProblems */.lu)(report, secrets),
        encryptedChanges: report.encryptedChanges?.map((each) => ({
            ...each,
            key: secrets.mask(each.key),
            at: (0,mask_problems/* maskLocation */.Gz)(each.at, secrets),
        })),
    };
}

// EXTERNAL MODULE: ./src/commands/output-files.ts
var output_files = __nccwpck_require__(7123);
// EXTERNAL MODULE: ./src/core/group.ts
var group = __nccwpck_require__(8472);
// EXTERNAL MODULE: ./src/manifests/identity.ts
var identity = __nccwpck_require__(202);
;// CONCATENATED MODULE: ./src/commands/renames.ts


/** kustomize's generators add a hash without vowels to a name: `settings-7g2fk9b4mt`. */
const HASHED_NAME = /^(.+)-[2456789bcdfghkmt]{10}$/;
/**
 * Pairs the creation and the deletion of an object whose name changes only in its hash, so that a report shows them
 * as one change. It comes before masking, which tells from both versions which secrets change.
 */
function pairRenames(changes) {
    const candidates = changes.filter(({ action, id, hook }) => (action === 'create' || action === 'delete') && !hook && HASHED_NAME.test(id.name));
    const namesakes = (0,group/* groupBy */.$)(candidates, ({ id }) => [(0,identity/* typeOf */.QP)(id), id.namespace, HASHED_NAME.exec(id.name)?.[1]].join('/'));
    const paired = new Map();
    for (const same of namesakes.values()) {
        const [created, deleted] = ['create', 'delete'].map((wanted) => same.find(({ action }) => action === wanted));
        // A deploy that stopped between the two must show each in its own state.
        if (same.length !== 2 || !created || !deleted || created.result !== deleted.result || created.error)
            continue;
        // Of a pruned object, `before` is only the name.
        const before = deleted.live ?? (deleted.set === undefined ? undefined : deleted.before);
        paired.set(created, { ...created, replaces: deleted.id.name, before });
        paired.set(deleted, { ...deleted, isReplaced: true });
    }
    return changes.map((change) => paired.get(change) ?? change);
}

// EXTERNAL MODULE: ./src/commands/render.ts + 15 modules
var render = __nccwpck_require__(606);
;// CONCATENATED MODULE: ./src/commands/run-log.ts
/** The front end's log as a run uses it: every line is masked, and the debug log has the time of each stage. */
class RunLog {
    output;
    secrets;
    verbose;
    current;
    constructor(output, secrets, verbose) {
        this.output = output;
        this.secrets = secrets;
        this.verbose = verbose;
    }
    progress = (line) => this.output.progress(this.secrets.mask(line));
    debug = (line) => {
        if (this.verbose)
            this.output.debug(this.secrets.mask(line));
    };
    stage = (title) => {
        this.endStage();
        // The first use of `performance` loads a dozen modules, which a quiet run does without.
        if (this.verbose)
            this.current = { title, start: performance.now() };
        this.output.stage(this.secrets.mask(title));
    };
    endStage() {
        if (this.current)
            this.debug(`${this.current.title} took ${Math.round(performance.now() - this.current.start)} ms`);
        this.current = undefined;
    }
}

;// CONCATENATED MODULE: ./src/commands/run.ts










/** One run, from the cluster file to the report. Throws only for a bug of ours. */
async function runCommand(options, log) {
    const pipeline = new Pipeline(options, log);
    try {
        await pipeline.run();
    }
    catch (error) {
        pipeline.note({ errors: (0,problems/* problemsOf */.GW)(error) });
    }
    return pipeline.outcome();
}
/** Keeps what each stage has found, so that a failure in a later one loses none of it. */
class Pipeline {
    options;
    report;
    files = [];
    withoutSecrets = () => ({ files: [], warnings: [] });
    /** Held until the end: a text in one may yet turn out to be secret. */
    advice = new advice/* Advice */.Z();
    secrets = new secrets/* Secrets */.Sb();
    log;
    constructor(options, output) {
        this.options = options;
        this.report = emptyReport(options);
        this.log = new RunLog(output, this.secrets, options.verbose);
    }
    async run() {
        const { options, secrets, log } = this;
        const notes = { secrets, log, warn: this.advice.warn };
        const { command, base, since } = options;
        log.stage('Render');
        const rendered = await (0,render/* render */.X)(options, notes);
        const { cluster, files } = rendered;
        this.note({ context: options.context ?? cluster.context });
        if (command === 'template' && !options.parseOutput && !options.selector) {
            (0,problems/* throwIfAny */.MI)(rendered.problems);
            const whole = files.map((file) => ({ name: (0,output_files/* outputName */.Vf)(file), text: file.text }));
            return this.deliver(files, whole);
        }
        log.stage('Validate');
        const objects = await Promise.all(/* import() */[__nccwpck_require__.e(369), __nccwpck_require__.e(856), __nccwpck_require__.e(546)]).then(__nccwpck_require__.bind(__nccwpck_require__, 1546));
        const validated = objects.validate(rendered, options, notes);
        const { manifests } = validated;
        const digest = objects.digestOf(manifests, secrets);
        this.note({ objects: manifests.length, digest });
        objects.checkDigest(digest, options);
        const faults = await objects.checkObjects(validated, cluster, options, notes.warn);
        // A reviewer gets the diff against the base beside the faults.
        if (command === 'diff' && base !== undefined)
            this.note({ errors: faults });
        else
            (0,problems/* throwIfAny */.MI)(faults);
        this.deliver(files, objects.selectedFiles(files, validated));
        this.withoutSecrets = () => objects.withoutSecrets(files, validated, secrets);
        if (command === 'template' || command === 'validate')
            return;
        if (command === 'diff' && base !== undefined) {
            log.stage('Compare with the base');
            const { diffWithBase } = await Promise.all(/* import() */[__nccwpck_require__.e(369), __nccwpck_require__.e(856), __nccwpck_require__.e(968), __nccwpck_require__.e(769)]).then(__nccwpck_require__.bind(__nccwpck_require__, 2769));
            this.note(await diffWithBase({ cluster, manifests }, base, options, notes));
        }
        else {
            log.stage('Connect');
            const { runOnCluster } = await Promise.all(/* import() */[__nccwpck_require__.e(752), __nccwpck_require__.e(12)]).then(__nccwpck_require__.bind(__nccwpck_require__, 4));
            const run = { ...notes, options: { ...options, env: (0,age_keys/* environmentFor */.D)(cluster, options) } };
            this.note(await runOnCluster(manifests, cluster, run, () => this.stopIfWarned()));
        }
        if (command === 'diff' && since !== undefined && this.report.errors.length === 0) {
            log.stage('Look for drift');
            const { findDrift } = await Promise.all(/* import() */[__nccwpck_require__.e(369), __nccwpck_require__.e(856), __nccwpck_require__.e(968), __nccwpck_require__.e(977), __nccwpck_require__.e(256)]).then(__nccwpck_require__.bind(__nccwpck_require__, 8256));
            this.note(await findDrift({ changes: this.report.changes, cluster, manifests }, since, options, notes));
        }
        if (this.report.errors.length === 0)
            this.stopIfWarned();
    }
    note(findings) {
        this.report = { ...this.report, ...findings };
    }
    async outcome() {
        this.log.endStage();
        const { warnings, notices } = this.advice;
        const changes = pairRenames(this.report.changes);
        const report = await maskReport({ ...this.report, changes, warnings, notices }, this.secrets);
        return { report, files: this.files, withoutSecrets: this.withoutSecrets };
    }
    deliver(rendered, output) {
        const { outputDir } = this.options;
        if (outputDir !== undefined)
            (0,output_files/* checkNames */.LN)(rendered);
        this.stopIfWarned();
        if (outputDir !== undefined)
            (0,output_files/* writeOutput */.zh)(output, outputDir, this.options);
        this.files = output;
    }
    stopIfWarned() {
        if (!this.options.strict || this.advice.warnings.length === 0)
            return;
        throw new problems/* UserError */.yo('There are warnings, and "strict" makes them fail the run');
    }
}


/***/ }),

/***/ 81:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   C8: () => (/* binding */ Fields),
/* harmony export */   Gt: () => (/* binding */ MAX_TEXT_LENGTH),
/* harmony export */   I: () => (/* binding */ kindOf)
/* harmony export */ });
/* harmony import */ var _core_bytes_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(9596);
/* harmony import */ var _core_suggest_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(2085);


/** No path is longer, and groups repeat theirs for each of their sets. */
const MAX_TEXT_LENGTH = 4096;
function kindOf(value) {
    if (value instanceof Map)
        return 'a map';
    if (Array.isArray(value))
        return 'a list';
    if (value === null)
        return 'empty';
    return typeof value === 'string' ? 'text' : typeof value === 'boolean' ? 'a boolean' : 'a number';
}
/** The fields of one map in a cluster file. Their names match in any case, and null counts as absent. */
class Fields {
    reading;
    map;
    path;
    known;
    advice;
    at;
    keys = new Map();
    constructor(reading, map, path, known, advice = {}) {
        this.reading = reading;
        this.map = map;
        this.path = path;
        this.known = known;
        this.advice = advice;
        this.at = this.locate(path);
        // Of "Name" and "name", Kontemplate takes the one that sorts last.
        for (const key of [...map.keys()].sort(_core_bytes_js__WEBPACK_IMPORTED_MODULE_0__/* .compareBytes */ .Xo)) {
            const name = known.find((each) => each === key || each.toLowerCase() === key.toLowerCase());
            if (name === undefined) {
                this.warnOfUnknown(key);
                continue;
            }
            const earlier = this.keys.get(name);
            if (earlier !== undefined) {
                reading.warn({ message: `"${earlier}" is ignored: "${key}" is the same field`, at: this.atOf(name) });
            }
            this.keys.set(name, key);
        }
    }
    has(name) {
        return this.item(name).value !== null;
    }
    atOf(name) {
        return this.locate(this.item(name).path);
    }
    /** As in Kontemplate, a number or a boolean counts as text. */
    text(name) {
        const item = this.item(name);
        return item.value === null ? undefined : this.textOf(item, `"${name}"`);
    }
    /** Text as it is written, even where YAML reads a number. */
    literal(name) {
        const text = this.text(name);
        return text && (this.reading.document.spellingOf(this.item(name).path) ?? text);
    }
    choice(name, choices) {
        const text = this.text(name);
        const choice = choices.find((each) => each === text?.toLowerCase());
        if (text !== undefined && choice === undefined) {
            this.fail(name, `must be one of ${choices.join(', ')}, but is ${JSON.stringify(text)}`, (0,_core_suggest_js__WEBPACK_IMPORTED_MODULE_1__/* .didYouMean */ .a)(text, choices));
        }
        return choice;
    }
    values(name) {
        const { value } = this.item(name);
        if (value instanceof Map)
            return value;
        if (value !== null)
            this.fail(name, `must be a map, but is ${kindOf(value)}`, 'Write "name: value" lines under it.');
        return new Map();
    }
    list(name) {
        const { value, path } = this.item(name);
        if (Array.isArray(value))
            return value.map((each, index) => this.itemAt(each, [...path, index]));
        if (value !== null)
            this.fail(name, `must be a list, but is ${kindOf(value)}`, 'Start each item with "- ".');
        return [];
    }
    /** With `orOne`, a single text may stand for the list. */
    texts(name, { orOne = false } = {}) {
        const whole = this.item(name);
        const items = orOne && typeof whole.value !== 'object' ? [this.itemAt(whole.value, whole.path)] : this.list(name);
        return items.flatMap((item) => {
            if (item.value === null)
                return [];
            const text = this.textOf(item, `Each item of "${name}"`);
            return text === undefined ? [] : [{ text, at: item.at }];
        });
    }
    /** The field's value, whatever its type. */
    nested(name) {
        const { value, path } = this.item(name);
        return this.itemAt(value, path);
    }
    holdsAnchor(name) {
        return this.reading.document.holdsAnchor(this.item(name).path);
    }
    fail(name, complaint, hint) {
        this.reading.fail({ message: `"${name}" ${complaint}`, at: this.atOf(name), hint });
    }
    textOf({ value, path }, label) {
        if (typeof value === 'string' && value.length <= MAX_TEXT_LENGTH)
            return value;
        const at = this.locate(path);
        if (typeof value === 'string' || typeof value === 'object') {
            const fault = typeof value === 'string'
                ? `exceeds the limit of ${MAX_TEXT_LENGTH} characters`
                : `must be text, but is ${kindOf(value)}`;
            this.reading.fail({ message: `${label} ${fault}`, at });
            return undefined;
        }
        const spelling = this.reading.document.spellingOf(path);
        if (typeof value === 'boolean' && spelling !== undefined && spelling !== String(value)) {
            this.reading.warn({ message: `${spelling} is read as "${value}"`, at, hint: 'Put it in quotes.' });
        }
        return String(value);
    }
    warnOfUnknown(key) {
        const { known, advice } = this;
        const path = [...this.path, key];
        const original = known.filter((name) => !advice.added?.includes(name));
        const isOnPurpose = /^(x-|\.|\$schema$)/.test(key) || this.reading.document.holdsAnchor(path);
        if (isOnPurpose && (0,_core_suggest_js__WEBPACK_IMPORTED_MODULE_1__/* .didYouMean */ .a)(key, original) === undefined)
            return;
        const [, hint] = Object.entries(advice.hints ?? {}).find(([tried]) => simplify(tried) === simplify(key)) ?? [];
        this.reading.warn({
            message: `Unknown field ${JSON.stringify(key)} is ignored`,
            at: this.locate(path),
            hint: hint ?? (0,_core_suggest_js__WEBPACK_IMPORTED_MODULE_1__/* .didYouMean */ .a)(key, known) ?? `The fields here are ${known.join(', ')}.`,
        });
    }
    item(name) {
        const key = this.keys.get(name) ?? name;
        return { value: this.map.get(key) ?? null, path: [...this.path, key] };
    }
    itemAt(value, path) {
        return { value, path, at: this.locate(path) };
    }
    locate(path) {
        return { file: this.reading.file, line: this.reading.document.lineOf(path) };
    }
}
/** `depends_on`, `depends-on` and `dependsOn` are one word. */
function simplify(key) {
    return key.toLowerCase().replace(/[-_]/g, '');
}


/***/ }),

/***/ 4104:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   Cq: () => (/* binding */ ANY_STEP),
/* harmony export */   zk: () => (/* binding */ parseKeepLive)
/* harmony export */ });
/* unused harmony export KEEP_LIVE_FIELDS */
/* harmony import */ var _fields_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(81);

const KEEP_LIVE_FIELDS = ['path', 'kind', 'name'];
/** In a field's path: any key of a map, or any item of a list. */
const ANY_STEP = Symbol('*');
/** `.replicas`, `[api]`, `["app.conf"]` */
const STEP = /\.([^.[\]"\s]+)|\.?\[([^[\]"]+)\]|\.?\[("(?:[^"\\\0-\x1f]|\\["\\/bfnrt]|\\u[\da-fA-F]{4})*")\]/gy;
/** Keeping one of these would make the object another one. */
const IDENTITY = /^(apiVersion|kind|metadata(\.(name|namespace|\*))?|\*)$/;
function parseKeepLive(reading, items) {
    return items.flatMap(({ value, path, at }) => {
        if (!(value instanceof Map)) {
            const hint = 'Write it as "- { kind: Deployment, path: spec.replicas }".';
            reading.fail({ message: `Each item of "keepLive" must be a map, but this one is ${(0,_fields_js__WEBPACK_IMPORTED_MODULE_0__/* .kindOf */ .I)(value)}`, at, hint });
            return [];
        }
        const fields = new _fields_js__WEBPACK_IMPORTED_MODULE_0__/* .Fields */ .C8(reading, value, path, KEEP_LIVE_FIELDS);
        const text = fields.text('path')?.trim() ?? '';
        const steps = parsePath(text);
        if (steps === undefined || IDENTITY.test(text)) {
            const hint = 'Write it as a diff does: spec.replicas, webhooks[*].clientConfig, metadata.labels["example.com/a"].';
            fields.fail('path', `of "keepLive" must name a field that may change, but is ${JSON.stringify(text)}`, hint);
            return [];
        }
        return [{ path: steps, text, kind: fields.text('kind'), name: fields.text('name'), at: fields.atOf('path') }];
    });
}
function parsePath(text) {
    const dotted = text.startsWith('.') ? text : `.${text}`;
    const matches = [...dotted.matchAll(STEP)];
    if (matches.map(([step]) => step).join('') !== dotted)
        return undefined;
    return matches.map(([, key, item, quoted]) => {
        if (quoted !== undefined)
            return JSON.parse(quoted);
        return (key ?? item) === '*' ? ANY_STEP : (key ?? item ?? '');
    });
}


/***/ }),

/***/ 3116:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   W: () => (/* binding */ credentialsIn),
/* harmony export */   v: () => (/* binding */ parseKubectlArgs)
/* harmony export */ });
/* harmony import */ var _core_problems_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(8155);

const words = (text) => text.split(' ');
const SHORT = new Map(Object.entries({
    n: 'namespace',
    l: 'selector',
    s: 'server',
    f: 'filename',
    k: 'kustomize',
    o: 'output',
    R: 'recursive',
}));
const ELSEWHERE = words('context cluster server kubeconfig');
const CONNECTION_SWITCHES = words('insecure-skip-tls-verify match-server-version disable-compression');
const CONNECTION_VALUES = [
    ...ELSEWHERE,
    ...words('user token username password as as-group as-uid as-user-extra request-timeout cache-dir'),
    ...words('certificate-authority client-certificate client-key tls-server-name'),
];
const WHOLE_SET = words('prune all prune-allowlist prune-whitelist applyset filename kustomize recursive');
/** We read kubectl's output, so its form is ours to choose. */
const DROPPED = words('output template v vmodule show-managed-fields');
const TAKES_VALUE = new Set([
    ...CONNECTION_VALUES,
    ...words('namespace selector filename kustomize prune-allowlist prune-whitelist applyset output template v vmodule'),
    ...words('field-manager grace-period timeout subresource'),
]);
const HARMLESS = words('namespace selector validate server-side request-timeout timeout wait');
/** Throws for a word that is no flag, and in restricted mode for a flag that is not harmless. */
function parseKubectlArgs(set, restricted) {
    const flags = flagsOf(set);
    const refused = restricted ? flags.find(({ name }) => !HARMLESS.includes(name)) : undefined;
    if (refused !== undefined) {
        const hint = `Allowed: ${HARMLESS.map((name) => `--${name}`).join(', ')}.`;
        throw new _core_problems_js__WEBPACK_IMPORTED_MODULE_0__/* .UserError */ .yo(`Restricted mode does not allow --${refused.name} in "args"`, {
            at: set.at,
            set: set.name,
            hint,
        });
    }
    const last = (wanted) => flags.findLast(({ name }) => name === wanted);
    const isOn = (name) => last(name) !== undefined && !['false', 'none'].includes(last(name)?.value ?? '');
    const spell = (keep) => flags
        .filter(({ name }) => keep(name))
        .map(({ name, value }) => `--${name}${value === undefined ? '' : `=${value}`}`);
    const connection = [...CONNECTION_SWITCHES, ...CONNECTION_VALUES];
    const notWritten = [...connection, ...WHOLE_SET, ...DROPPED, ...words('selector server-side force dry-run')];
    return {
        connection: spell((name) => connection.includes(name)),
        elsewhere: flags.some(({ name }) => ELSEWHERE.includes(name)),
        write: spell((name) => !notWritten.includes(name)),
        wholeSet: spell((name) => WHOLE_SET.includes(name)),
        namespace: last('namespace')?.value || undefined,
        selector: last('selector')?.value,
        serverSide: isOn('server-side'),
        force: isOn('force'),
        dryRun: isOn('dry-run'),
    };
}
/** The values of the flags that hold credentials. */
function credentialsIn({ connection }) {
    return connection.flatMap((flag) => /^--(?:token|password)=(.+)/s.exec(flag)?.slice(1) ?? []);
}
function flagsOf({ args, at, name: set }) {
    const flags = [];
    for (let index = 0; index < args.length; index++) {
        const word = args[index] ?? '';
        const [, spelled, attached] = /^--([a-z][\w-]*)(?:=(.*))?$/s.exec(word) ?? /^-([a-zA-Z])(?:=?(.+))?$/s.exec(word) ?? [];
        if (spelled === undefined) {
            const hint = 'Write each flag as one item, such as "--namespace=shop".';
            throw new _core_problems_js__WEBPACK_IMPORTED_MODULE_0__/* .UserError */ .yo(`Item ${index + 1} of "args" is not a kubectl flag`, { at, set, hint });
        }
        // kubectl reads "_" in a flag's name as "-".
        const name = SHORT.get(spelled) ?? spelled.replaceAll('_', '-');
        const value = attached ?? (TAKES_VALUE.has(name) ? args[++index] : undefined);
        if (value === undefined && TAKES_VALUE.has(name))
            throw new _core_problems_js__WEBPACK_IMPORTED_MODULE_0__/* .UserError */ .yo(`--${name} in "args" needs a value`, { at, set });
        flags.push({ name, value });
    }
    return flags;
}


/***/ }),

/***/ 1640:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   $t: () => (/* binding */ cleanName),
/* harmony export */   Z1: () => (/* binding */ isAbsolutePath),
/* harmony export */   gU: () => (/* binding */ isUrl),
/* harmony export */   sq: () => (/* binding */ withSlashes),
/* harmony export */   sr: () => (/* binding */ joinPlace),
/* harmony export */   sv: () => (/* binding */ splitLogin)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(6760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__nccwpck_require__.n(node_path__WEBPACK_IMPORTED_MODULE_0__);

/** `https://`, `oci://`, `git::` */
const URL_START = /^(?:git::|[a-z][a-z\d+.-]+:\/\/)/i;
/**
 * `user:password@` in `https://user:password@host`. The second alternative is for a password that holds a `/`, `?` or
 * `#`, and tells its colon from that of a port (`host:8080/a@b`, `host:${port}/a@b`).
 */
const LOGIN = /(?<=^[^/]*:\/\/)([^/?#]*|[^/?#:[]*:(?!(?:\d*|\$\{[^}]*\})\/).*)@/s;
function isUrl(text) {
    return URL_START.test(text);
}
/** `/srv/sets`, `C:/sets` */
function isAbsolutePath(text) {
    return /^(?:[a-z]:)?\//i.test(text);
}
/** Takes `user:password@` out of a URL, even a malformed one: no message may show it. */
function splitLogin(url) {
    return { bare: url.replace(LOGIN, ''), login: LOGIN.exec(url)?.[1] };
}
function withSlashes(path) {
    return path.replaceAll('\\', '/');
}
/** A set's name in one form, however it was typed: `./app/` and `.\app` are `app`. */
function cleanName(name) {
    if (name.includes('://') || isUrl(name))
        return splitLogin(name).bare.replace(/(?<!\/)\/$/, '');
    const clean = node_path__WEBPACK_IMPORTED_MODULE_0__.posix.normalize(withSlashes(name)).replace(/\/$/, '');
    return clean === '.' ? '' : clean.normalize();
}
/** `child` below `parent`, which is a path or a URL. A URL's query stays at its end. */
function joinPlace(parent, child) {
    if (parent === '' || child === '')
        return parent + child;
    if (!isUrl(parent))
        return node_path__WEBPACK_IMPORTED_MODULE_0__.posix.join(parent, child);
    const queryStart = parent.search(/\?[^@]*$/);
    const [base, query] = queryStart < 0 ? [parent, ''] : [parent.slice(0, queryStart), parent.slice(queryStart)];
    // In `git::URL//folder`, two slashes separate the repository from the folder in it.
    const lacksFolder = /^git::/i.test(base) && !base.replace('://', '').replace(/\/+$/, '').includes('//');
    return `${base.replace(/\/+$/, '')}${lacksFolder ? '//' : '/'}${child.replace(/^\.?\/+/, '')}${query}`;
}


/***/ }),

/***/ 3750:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   GW: () => (/* binding */ interpolate),
/* harmony export */   N$: () => (/* binding */ readValues),
/* harmony export */   mu: () => (/* binding */ inventoryName),
/* harmony export */   n: () => (/* binding */ Merger),
/* harmony export */   vz: () => (/* binding */ sourceOf)
/* harmony export */ });
/* harmony import */ var _core_data_js__WEBPACK_IMPORTED_MODULE_5__ = __nccwpck_require__(455);
/* harmony import */ var _core_problems_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(8155);
/* harmony import */ var _core_suggest_js__WEBPACK_IMPORTED_MODULE_6__ = __nccwpck_require__(2085);
/* harmony import */ var _core_yaml_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(5359);
/* harmony import */ var _core_yaml_tree_js__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(4323);
/* harmony import */ var _fields_js__WEBPACK_IMPORTED_MODULE_3__ = __nccwpck_require__(81);
/* harmony import */ var _places_js__WEBPACK_IMPORTED_MODULE_4__ = __nccwpck_require__(1640);







/** Every set gets a map of its own, so the cost is sets times values. */
const MAX_MERGED = 10_000_000;
/** `${name}` */
const REFERENCE = /\$\{([^{}]*)\}/g;
const LABEL = '[a-z0-9](?:[-a-z0-9]*[a-z0-9])?';
/** `kube-system/prod-inventory` */
const INVENTORY = new RegExp(`^(?=[^/]{1,63}/.{1,253}$)(${LABEL})/(${LABEL}(?:\\.${LABEL})*)$`);
/** An import, a default file or a chart's values file. An empty one has no values. */
function readValues(text, at, warn) {
    const inFile = (problem) => ({ ...problem, at: { ...at, ...problem.at } });
    try {
        return sourceOf((0,_core_yaml_js__WEBPACK_IMPORTED_MODULE_1__/* .readYaml */ .gM)(text, { file: at.file, warn: (problem) => warn(inFile(problem)), holdsValues: true }), at);
    }
    catch (error) {
        const problems = (0,_core_problems_js__WEBPACK_IMPORTED_MODULE_0__/* .problemsOf */ .GW)(error).map(inFile);
        throw error instanceof _core_yaml_tree_js__WEBPACK_IMPORTED_MODULE_2__/* .YamlLimitError */ .r3 ? new _core_yaml_tree_js__WEBPACK_IMPORTED_MODULE_2__/* .YamlLimitError */ .r3(problems) : new _core_problems_js__WEBPACK_IMPORTED_MODULE_0__/* .UserError */ .yo(problems);
    }
}
function sourceOf(document, { file }) {
    const values = document?.value ?? new Map();
    if (values instanceof Map)
        return { values, originOf: (map, key) => `${file}:${document?.lineOfKey(map, key)}` };
    throw new _core_problems_js__WEBPACK_IMPORTED_MODULE_0__/* .UserError */ .yo(`A file of values must be a map, but this one is ${(0,_fields_js__WEBPACK_IMPORTED_MODULE_3__/* .kindOf */ .I)(values)}`, {
        at: { file, line: document?.lineOf([]) },
        hint: 'Write "name: value" lines.',
    });
}
/** Lays values over each other, weakest first, and changes none of them. */
class Merger {
    deep;
    merged = 0;
    constructor(deep) {
        this.deep = deep;
    }
    get isExhausted() {
        return this.merged > MAX_MERGED;
    }
    merge(...layers) {
        const result = new Map();
        for (const layer of layers) {
            this.merged += layer.size;
            if (this.isExhausted)
                throw new _core_problems_js__WEBPACK_IMPORTED_MODULE_0__/* .UserError */ .yo(`The resource sets together exceed the limit of ${MAX_MERGED} values`);
            for (const [key, value] of layer) {
                const below = this.deep ? result.get(key) : undefined;
                result.set(key, below instanceof Map && value instanceof Map ? this.merge(below, value) : value);
            }
        }
        return result;
    }
}
/** The place's text with each `${name}` or `${map.key}` replaced. */
function interpolate({ text, at, takesValues }, values) {
    if (!takesValues)
        return text;
    const { login } = (0,_places_js__WEBPACK_IMPORTED_MODULE_4__/* .splitLogin */ .sv)(text);
    const loginEnd = login === undefined ? 0 : text.indexOf(`${login}@`) + login.length;
    return text.replace(REFERENCE, (_, reference, offset) => {
        const value = scalarNamed(reference.trim(), values, at);
        // A password may hold "/" or "@".
        return offset < loginEnd ? encodeURIComponent(Buffer.from(value).toString()) : value;
    });
}
function scalarNamed(name, values, at) {
    const value = values.has(name) ? values.get(name) : (0,_core_data_js__WEBPACK_IMPORTED_MODULE_5__/* .valueAt */ .fK)(values, name.split('.'));
    if (value === undefined) {
        const hint = (0,_core_suggest_js__WEBPACK_IMPORTED_MODULE_6__/* .didYouMean */ .a)(name, values.keys()) ?? 'Set it in the cluster file, an import or "vars".';
        throw new _core_problems_js__WEBPACK_IMPORTED_MODULE_0__/* .UserError */ .yo(`No value named "${name}" for \${${name}}`, { at, hint });
    }
    if (typeof value !== 'object')
        return String(value);
    throw new _core_problems_js__WEBPACK_IMPORTED_MODULE_0__/* .UserError */ .yo(`\${${name}} must be text or a number, but is ${(0,_fields_js__WEBPACK_IMPORTED_MODULE_3__/* .kindOf */ .I)(value)}`, { at });
}
function inventoryName(place, values) {
    const text = interpolate(place, values);
    const [, namespace, name] = INVENTORY.exec(text) ?? [];
    if (namespace !== undefined && name !== undefined)
        return { namespace, name, at: place.at };
    throw new _core_problems_js__WEBPACK_IMPORTED_MODULE_0__/* .UserError */ .yo(`"inventory" must be the NAMESPACE/NAME of a ConfigMap, but is ${JSON.stringify(text)}`, {
        at: place.at,
        hint: 'Use lower-case letters, digits and "-": kube-system/prod-inventory.',
    });
}


/***/ }),

/***/ 7699:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   Z: () => (/* binding */ Advice)
/* harmony export */ });
/** Collects the warnings and notices of a run, each once. */
class Advice {
    problems = new Map();
    warn = (problem) => void this.problems.set(JSON.stringify(problem), problem);
    get warnings() {
        return [...this.problems.values()].filter(({ severity }) => severity !== 'notice');
    }
    get notices() {
        return [...this.problems.values()].filter(({ severity }) => severity === 'notice');
    }
}


/***/ }),

/***/ 481:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   D: () => (/* binding */ environmentFor),
/* harmony export */   V: () => (/* binding */ ageIdentitiesIn)
/* harmony export */ });
/** `AGE-SECRET-KEY-1…`, `AGE-SECRET-KEY-PQ-1…`, or a plugin's `AGE-PLUGIN-YUBIKEY-1…`. */
const IDENTITY = /AGE-(?:SECRET-KEY|PLUGIN)-[A-Z\d-]+/gi;
/** `# AGE-SECRET-KEY-1…` */
const COMMENTED_OUT = /^\s*#\s*AGE-\S+/gim;
/** The age identities in a key file, however it was saved or pasted: with comments, quotes, or folded into one line. */
function ageIdentitiesIn(text) {
    return (text.replace(COMMENTED_OUT, '').match(IDENTITY) ?? []).map((identity) => identity.toUpperCase());
}
/**
 * The environment of templates and kubectl. Where the cluster file has us decrypt nothing, SOPS_AGE_KEY is not ours:
 * a template may be putting it into a Secret for Flux, or a wrapper of kubectl may be using it.
 */
function environmentFor({ sops }, { env, ambientAgeKey }) {
    return sops || ambientAgeKey === undefined ? env : { ...env, SOPS_AGE_KEY: ambientAgeKey };
}


/***/ }),

/***/ 9596:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   Xo: () => (/* binding */ compareBytes),
/* harmony export */   ZJ: () => (/* binding */ toBytes),
/* harmony export */   uK: () => (/* binding */ fromBytes)
/* harmony export */ });
/* harmony import */ var node_buffer__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(4573);
/* harmony import */ var node_buffer__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__nccwpck_require__.n(node_buffer__WEBPACK_IMPORTED_MODULE_0__);

// Go's strings are bytes. Ours are JavaScript strings in which a byte that is no part of valid UTF-8 stands as the
// lone surrogate U+DC00 + byte, so that a binary file passes through a template unchanged.
const STRAY_BASE = 0xdc00;
const STRAY_BYTE = /([\udc80-\udcff])/u;
function fromBytes(bytes) {
    if ((0,node_buffer__WEBPACK_IMPORTED_MODULE_0__.isUtf8)(bytes))
        return bytes.toString('utf8');
    const units = Buffer.allocUnsafe(bytes.length * 2);
    let end = 0;
    for (let index = 0; index < bytes.length;) {
        const lead = bytes.readUInt8(index);
        const length = lead < 0x80 ? 1 : sequenceLength(bytes, index);
        if (length > 1)
            end += units.write(bytes.toString('utf8', index, index + length), end, 'utf16le');
        else
            end = units.writeUInt16LE(length === 1 ? lead : STRAY_BASE + lead, end);
        index += length || 1;
    }
    return units.toString('utf16le', 0, end);
}
function toBytes(text) {
    if (!STRAY_BYTE.test(text))
        return Buffer.from(text, 'utf8');
    const bytes = Buffer.allocUnsafe(Buffer.byteLength(text));
    let end = 0;
    text.split(STRAY_BYTE).forEach((piece, index) => {
        if (index % 2 === 1)
            bytes[end++] = piece.charCodeAt(0) - STRAY_BASE;
        else if (piece !== '')
            end += bytes.write(piece, end);
    });
    return bytes.subarray(0, end);
}
/** Go's order of strings. JavaScript's differs for characters beyond U+FFFF. */
function compareBytes(a, b) {
    if (/[\ud800-\udfff]/.test(a) || /[\ud800-\udfff]/.test(b))
        return Buffer.compare(toBytes(a), toBytes(b));
    return a < b ? -1 : a > b ? 1 : 0;
}
/** The length of the valid UTF-8 sequence of several bytes at `index`, or 0. */
function sequenceLength(bytes, index) {
    const lead = bytes.readUInt8(index);
    if (lead < 0xc2 || ((bytes[index + 1] ?? 0) & 0xc0) !== 0x80)
        return 0;
    const length = lead < 0xe0 ? 2 : lead < 0xf0 ? 3 : 4;
    return (0,node_buffer__WEBPACK_IMPORTED_MODULE_0__.isUtf8)(bytes.subarray(index, index + length)) ? length : 0;
}


/***/ }),

/***/ 455:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   NH: () => (/* binding */ describePath),
/* harmony export */   fK: () => (/* binding */ valueAt),
/* harmony export */   w1: () => (/* binding */ startsWith)
/* harmony export */ });
function startsWith(path, prefix) {
    return prefix.every((step, index) => step === path[index]);
}
function valueAt(data, path) {
    return path.reduce((holder, step) => {
        if (Array.isArray(holder))
            return typeof step === 'number' ? holder[step] : undefined;
        return holder instanceof Map ? holder.get(String(step)) : undefined;
    }, data);
}
/** `db.hosts[0]`, `labels["example.com/tier"]`: as `set` takes it. */
function describePath(path) {
    const steps = path.map((step) => typeof step === 'string' && /^[^\s.[\]"=\\]+$/.test(step) ? `.${step}` : `[${JSON.stringify(step)}]`);
    return steps.join('').replace(/^\./, '');
}


/***/ }),

/***/ 8472:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   $: () => (/* binding */ groupBy)
/* harmony export */ });
/** The items by key, in the order in which the keys first occur. `Map.groupBy` needs Node 21. */
function groupBy(items, keyOf) {
    const groups = new Map();
    for (const item of items) {
        const key = keyOf(item);
        const group = groups.get(key);
        if (group === undefined)
            groups.set(key, [item]);
        else
            group.push(item);
    }
    return groups;
}


/***/ }),

/***/ 9114:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   HU: () => (/* binding */ parseChoice),
/* harmony export */   QW: () => (/* binding */ WRITING_COMMANDS),
/* harmony export */   WP: () => (/* binding */ describeBug),
/* harmony export */   ZZ: () => (/* binding */ parseTimeout),
/* harmony export */   cS: () => (/* binding */ DEFAULT_TIMEOUT),
/* harmony export */   ko: () => (/* binding */ splitAssignment),
/* harmony export */   ry: () => (/* binding */ splitList),
/* harmony export */   vf: () => (/* binding */ scrubEnvironment),
/* harmony export */   yG: () => (/* binding */ parseBoolean)
/* harmony export */ });
/* harmony import */ var _problems_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(8155);
/* harmony import */ var _suggest_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(2085);


// What both front ends read. `label` is the input or flag as the user wrote it: `Input "timeout"`, `--timeout`.
const DEFAULT_TIMEOUT = '5m';
const WRITING_COMMANDS = ['apply', 'create', 'replace', 'delete'];
const UNIT_MS = { ms: 1, s: 1000, m: 60_000, h: 3_600_000 };
/** `1h`, `30m`, `1.5s` */
const DURATION_PART = /(\d+(?:\.\d+)?)(ms|s|m|h)/gy;
/** Node's timers fire at once when asked for more than 24.8 days. */
const MAX_TIMEOUT_HOURS = 240;
/**
 * `INPUT_KUBECONFIG`, `ACTIONS_RUNTIME_TOKEN`. kubectl's cloud login plugins need `ACTIONS_ID_TOKEN_REQUEST_*`, so
 * those stay here and are hidden from templates only.
 */
const PRIVATE_VARIABLE = /^(INPUT_|ACTIONS_(RUNTIME_|RESULTS_URL$|CACHE_URL$)|KONTEMPLATE_REMOTE_AUTH$|SOPS_AGE_KEY$)/i;
/** `api # why` */
const COMMENT = /(?<=^|\s)#(?:[ \t].*)?$/gm;
/** `[api, "db-[12]"]` */
const FLOW_LIST = /^\[((?:"[^"]*"|'[^']*'|[^[\]"'])*)\]$/;
/** `[ab]` may be a glob, and `[::1]` is a host. */
const NOT_A_FLOW_LIST = /^\[(?:[\w!^-]+|[\da-f.]*:[\da-f.]*:[\da-f.:]*)\]$/i;
/** Up to a comma or the end of the line. A comma inside braces belongs to a glob: `backend/{api,worker}`. */
const LIST_ITEM = /(?:\{[^{}\r\n]*\}|[^,\r\n])+/g;
function scrubEnvironment(env) {
    return Object.fromEntries(Object.entries(env).filter(([name]) => !PRIVATE_VARIABLE.test(name)));
}
function parseChoice(text, label, choices) {
    const choice = choices.find((each) => each === text.toLowerCase());
    if (choice !== undefined)
        return choice;
    throw new _problems_js__WEBPACK_IMPORTED_MODULE_0__/* .UserError */ .yo(`${label} must be one of ${choices.join(', ')}, but is ${JSON.stringify(text)}`, {
        hint: (0,_suggest_js__WEBPACK_IMPORTED_MODULE_1__/* .didYouMean */ .a)(text, choices),
    });
}
function parseBoolean(text, label) {
    return parseChoice(text, label, ['true', 'false']) === 'true';
}
/** Milliseconds, from a duration as kubectl takes it. */
function parseTimeout(text, label) {
    let total = 0;
    let read = 0;
    for (const [part, amount, unit = ''] of text.matchAll(DURATION_PART)) {
        total += Number(amount) * (UNIT_MS[unit] ?? 0);
        read += part.length;
    }
    if (read < text.length) {
        throw new _problems_js__WEBPACK_IMPORTED_MODULE_0__/* .UserError */ .yo(`${label} must be a duration such as 90s, 5m or 1h30m, but is ${JSON.stringify(text)}`, {
            hint: /^\d+$/.test(text) ? `Add a unit: ${text}s or ${text}m.` : undefined,
        });
    }
    if (total === 0 || total > MAX_TIMEOUT_HOURS * 3_600_000) {
        throw new _problems_js__WEBPACK_IMPORTED_MODULE_0__/* .UserError */ .yo(`${label} must be more than 0s and at most ${MAX_TIMEOUT_HOURS}h, but is "${text}"`);
    }
    return Math.ceil(total);
}
/**
 * Items by line or comma, or as a YAML or JSON list. No YAML parser reads it, since to one `*.example.com` is an alias.
 */
function splitList(text) {
    const plain = text.replace(COMMENT, '').trim();
    const flowItems = NOT_A_FLOW_LIST.test(plain) ? undefined : FLOW_LIST.exec(plain)?.[1];
    const items = (flowItems ?? plain).match(LIST_ITEM) ?? [];
    return items
        .map((item) => item
        .trim()
        .replace(/^-\s+/, '')
        .replace(/^(["'])(.*)\1$/, '$2'))
        .filter((item) => item !== '');
}
/** `name=value`, split at the first equals sign. */
function splitAssignment(text) {
    const equals = text.indexOf('=');
    return equals > 0 ? [text.slice(0, equals), text.slice(equals + 1)] : undefined;
}
/** The message for anything thrown that is not a `UserError`. */
function describeBug(error) {
    const detail = error instanceof Error ? (error.stack ?? error.message) : String(error);
    return `This is a bug in kontemplate-action. Please report it, with these lines:\n${detail}`;
}


/***/ }),

/***/ 6153:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   $6: () => (/* binding */ textAt),
/* harmony export */   $N: () => (/* binding */ canonical),
/* harmony export */   Ej: () => (/* binding */ textsIn),
/* harmony export */   FF: () => (/* binding */ without),
/* harmony export */   Gv: () => (/* binding */ isObject),
/* harmony export */   LG: () => (/* binding */ mapValues),
/* harmony export */   ZV: () => (/* binding */ own),
/* harmony export */   aB: () => (/* binding */ toJson),
/* harmony export */   gT: () => (/* binding */ listAt),
/* harmony export */   jj: () => (/* binding */ toJsonText),
/* harmony export */   lJ: () => (/* binding */ objectAt),
/* harmony export */   n4: () => (/* binding */ isEqual),
/* harmony export */   qF: () => (/* binding */ parseJson),
/* harmony export */   rO: () => (/* binding */ dig),
/* harmony export */   sd: () => (/* binding */ stringifyJson),
/* harmony export */   tk: () => (/* binding */ numberAt)
/* harmony export */ });
function isObject(value) {
    return typeof value === 'object' && value !== null && !Array.isArray(value);
}
function own(value, key) {
    if (typeof key === 'number')
        return Array.isArray(value) ? value[key] : undefined;
    return isObject(value) && Object.hasOwn(value, key) ? value[key] : undefined;
}
function dig(value, ...path) {
    return path.reduce(own, value);
}
function textAt(value, ...path) {
    const found = dig(value, ...path);
    return typeof found === 'string' ? found : undefined;
}
function numberAt(value, ...path) {
    const found = dig(value, ...path);
    return typeof found === 'number' ? found : undefined;
}
function listAt(value, ...path) {
    const found = dig(value, ...path);
    return Array.isArray(found) ? found : [];
}
function objectAt(value, ...path) {
    const found = dig(value, ...path);
    return isObject(found) ? found : {};
}
function mapValues(object, change) {
    return Object.fromEntries(Object.entries(object).map(([key, value]) => [key, change(value, key)]));
}
function without(object, ...keys) {
    return Object.fromEntries(Object.entries(object).filter(([key]) => !keys.includes(key)));
}
function toJson(data) {
    if (Array.isArray(data))
        return data.map(toJson);
    if (data instanceof Map)
        return Object.fromEntries(Array.from(data, ([key, value]) => [key, toJson(value)]));
    return typeof data === 'bigint' || typeof data === 'number' ? exactNumber(data) : data;
}
/** The API server keeps an integer exactly if it fits 64 bits, and as a float otherwise. */
function exactNumber(value) {
    if (typeof value === 'number' && !Number.isInteger(value))
        return value;
    const integer = BigInt(value);
    return Number.isSafeInteger(Number(integer)) || BigInt.asIntN(64, integer) !== integer ? Number(value) : integer;
}
/** `"id": 1234567890123456789`, or a text that looks like it. */
const MAY_HOLD_LONG_INTEGER = /[:,[]\s*-?\d{16,}\s*[,\]}]/;
const TEXT_OR_NUMBER = /"[^"\\]*(?:\\.[^"\\]*)*"|-?\d[\d.eE+-]*/g;
/** Stands in front of an integer's digits while they pass through the built-in JSON functions as text. */
const INTEGER_MARK = `integer-${Math.random().toString(36).slice(2)}:`;
/** `JSON.parse`, with every digit of a large integer. */
function parseJson(text) {
    if (!MAY_HOLD_LONG_INTEGER.test(text))
        return JSON.parse(text);
    const marked = text.replace(TEXT_OR_NUMBER, (token) => /^-?\d{16,}$/.test(token) ? `"${INTEGER_MARK}${token}"` : token);
    return JSON.parse(marked, (_, value) => typeof value === 'string' && value.startsWith(INTEGER_MARK)
        ? exactNumber(BigInt(value.slice(INTEGER_MARK.length)))
        : value);
}
/** `JSON.stringify`, with every digit of a large integer. An undefined field becomes null. */
function stringifyJson(value, indent) {
    const mark = (_, field) => typeof field === 'bigint' ? `${INTEGER_MARK}${field}` : (field ?? null);
    return JSON.stringify(value, mark, indent).replace(new RegExp(`"${INTEGER_MARK}(-?\\d+)"`, 'g'), '$1');
}
/** JSON with sorted keys: equal values give equal text. */
function canonical(value) {
    if (Array.isArray(value))
        return `[${value.map(canonical).join(',')}]`;
    if (typeof value === 'bigint')
        return String(value);
    if (!isObject(value))
        return JSON.stringify(value ?? null);
    const fields = Object.keys(value).sort();
    return `{${fields.map((key) => `${JSON.stringify(key)}:${canonical(value[key])}`).join(',')}}`;
}
/** Whether both have the same `canonical` text, without making it. */
function isEqual(a, b) {
    if (a === b)
        return true;
    if (Array.isArray(a) && Array.isArray(b))
        return a.length === b.length && a.every((item, i) => isEqual(item, b[i]));
    if (!isObject(a) || !isObject(b))
        return canonical(a) === canonical(b);
    const keys = Object.keys(a);
    return keys.length === Object.keys(b).length && keys.every((key) => Object.hasOwn(b, key) && isEqual(a[key], b[key]));
}
/** One line that is the same value as JSON and as YAML, with every digit of a large integer. */
function toJsonText(value) {
    if (typeof value === 'bigint')
        return String(value);
    if (Array.isArray(value))
        return `[${value.map(toJsonText).join(', ')}]`;
    if (typeof value === 'object' && value !== null) {
        const fields = value instanceof Map ? [...value] : Object.entries(value);
        return `{${fields.map(([key, field]) => `${toJsonText(key)}: ${toJsonText(field)}`).join(', ')}}`;
    }
    // YAML refuses these, or takes them for line breaks.
    return JSON.stringify(value).replace(/[\u007f-\u009f\u2028\u2029\ufeff\ufffe\uffff]/g, (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`);
}
/** Every key and every scalar, as text. */
function* textsIn(value) {
    if (typeof value === 'string' || typeof value === 'number' || typeof value === 'bigint')
        yield String(value);
    else if (Array.isArray(value))
        for (const item of value)
            yield* textsIn(item);
    else if (isObject(value))
        for (const field of Object.entries(value))
            yield* textsIn(field);
}


/***/ }),

/***/ 6419:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   D: () => (/* binding */ MIB),
/* harmony export */   b: () => (/* binding */ LIMITS)
/* harmony export */ });
const MIB = 1024 * 1024;
/** What a repository may cost us. Each refusal names its limit. */
const LIMITS = {
    fileBytes: 16 * MIB,
    /** Of all files in a run. */
    outputBytes: 256 * MIB,
    /** Nesting or recursion: in YAML, groups, expressions, values and template calls. */
    depth: 100,
    /** Of all templates in a run. */
    steps: 10_000_000,
    /** Rendered documents and objects that a run parses. */
    documents: 100_000,
};


/***/ }),

/***/ 3457:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   Lo: () => (/* binding */ COMMANDS),
/* harmony export */   lr: () => (/* binding */ IF_OLDER),
/* harmony export */   ug: () => (/* binding */ ENGINES)
/* harmony export */ });
const COMMANDS = ['template', 'validate', 'diff', 'apply', 'create', 'replace', 'delete'];
const ENGINES = ['auto', 'go', 'nunjucks'];
const IF_OLDER = ['warn', 'skip', 'fail'];


/***/ }),

/***/ 2112:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   E: () => (/* binding */ mapParallel),
/* harmony export */   o: () => (/* binding */ Queue)
/* harmony export */ });
/** Maps `items` with at most `concurrency` calls under way, keeping their order. After a failure it starts no more. */
async function mapParallel(items, concurrency, work) {
    const results = [];
    const failures = [];
    const queue = items.entries();
    const worker = async () => {
        for (const [index, item] of queue) {
            if (failures.length > 0)
                return;
            results[index] = await work(item);
        }
    };
    const workers = Array.from({ length: Math.min(concurrency, items.length) }, worker);
    // All calls end before a failure is passed on, so none outlives what its caller cleans up.
    await Promise.all(workers.map((running) => running.catch((error) => failures.push(error))));
    if (failures.length > 0)
        throw failures[0];
    return results;
}
/** Runs tasks in the order in which they come, with at most `concurrency` of them under way. */
class Queue {
    concurrency;
    running = 0;
    waiting = [];
    constructor(concurrency) {
        this.concurrency = concurrency;
    }
    async run(task) {
        if (this.running < this.concurrency)
            this.running++;
        else
            await new Promise((resolve) => this.waiting.push(resolve));
        try {
            return await task();
        }
        finally {
            const next = this.waiting.shift();
            if (next === undefined)
                this.running--;
            else
                next();
        }
    }
}


/***/ }),

/***/ 8155:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   GW: () => (/* binding */ problemsOf),
/* harmony export */   MI: () => (/* binding */ throwIfAny),
/* harmony export */   j$: () => (/* binding */ formatLocation),
/* harmony export */   t4: () => (/* binding */ located),
/* harmony export */   yo: () => (/* binding */ UserError)
/* harmony export */ });
/** A fault in what the user gave us or in their surroundings. Anything else that is thrown is a bug of ours. */
class UserError extends Error {
    problems;
    constructor(cause, detail = {}) {
        const problems = typeof cause === 'string' ? [{ message: cause, ...detail }] : cause;
        super(problems.map(({ message }) => message).join('\n'));
        this.problems = problems;
    }
}
/** The problems of a caught `UserError`, with `context` where they have none of their own. Rethrows a bug. */
function problemsOf(error, context = {}) {
    if (!(error instanceof UserError))
        throw error;
    return error.problems.map((problem) => ({
        ...problem,
        at: problem.at ?? context.at,
        set: problem.set ?? context.set,
    }));
}
function throwIfAny(problems) {
    if (problems.length > 0)
        throw new UserError(problems);
}
function formatLocation({ file, line, column }) {
    if (line === undefined)
        return file;
    return column === undefined ? `${file}:${line}` : `${file}:${line}:${column}`;
}
/** Gives the faults of `work` a place, where they have none. */
async function located(at, work) {
    try {
        return await work();
    }
    catch (error) {
        throw new UserError(problemsOf(error, { at }));
    }
}


/***/ }),

/***/ 7356:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {


// EXPORTS
__nccwpck_require__.d(__webpack_exports__, {
  v5: () => (/* binding */ MASK),
  cb: () => (/* binding */ MASK_AFTER),
  p8: () => (/* binding */ MASK_BEFORE),
  Sb: () => (/* binding */ Secrets)
});

// EXTERNAL MODULE: ./src/core/json.ts
var json = __nccwpck_require__(6153);
;// CONCATENATED MODULE: ./src/core/secrets/fields.ts

/** A field of an object, with the secret fields at and below it. */
class FieldNode {
    children = new Map();
    spansByText = new Map();
    isSecret = false;
    /** The server may put items of its own between the named items of a list, so a name counts before an index. */
    child(step, value) {
        return this.children.get(labelOf(step, value));
    }
    /** The secret parts of a value that was rendered here. Any other value here is secret as a whole. */
    spansOf(value) {
        return typeof value === 'string' ? this.spansByText.get(value) : undefined;
    }
    add(value, { path, spans }) {
        const [step, ...rest] = path;
        if (step === undefined) {
            this.isSecret = true;
            if (typeof value !== 'string')
                return;
            this.spansByText.set(value, [...(this.spansOf(value) ?? []), ...(spans ?? [[0, value.length]])]);
            return;
        }
        const inner = (0,json/* own */.ZV)(value, step);
        const child = this.child(step, inner) ?? new FieldNode();
        this.children.set(labelOf(step, inner), child);
        child.add(inner, { path: rest, spans });
    }
}
/**
 * The secret fields of all rendered objects, so that they are hidden in every version of an object: the live one, the
 * base's and the server's answer. Those may differ in namespace and API version, so kind and name identify it.
 */
class SecretFields {
    byObject = new Map();
    add(object, fields) {
        if (fields.length === 0)
            return;
        const root = this.of(object) ?? new FieldNode();
        this.byObject.set(keyOf(object), root);
        for (const field of fields)
            root.add(object, field);
    }
    of(object) {
        return this.byObject.get(keyOf(object));
    }
}
function keyOf(object) {
    return `${(0,json/* textAt */.$6)(object, 'kind')}/${(0,json/* textAt */.$6)(object, 'metadata', 'generateName') || (0,json/* textAt */.$6)(object, 'metadata', 'name')}`;
}
function labelOf(step, value) {
    return typeof step === 'string' ? step : ((0,json/* textAt */.$6)(value, 'name') ?? String(step));
}

;// CONCATENATED MODULE: ./src/core/secrets/lineage.ts
/** Which texts are secret values, and of which such texts each other one was made. Texts are compared whole. */
class Lineage {
    parents = new Map();
    /** Returns whether it is new. */
    addRoot(text) {
        if (text === '' || this.parentsOf(text)?.length === 0)
            return false;
        this.parents.set(text, []);
        return true;
    }
    /** The first making of a text counts, so that no text becomes its own ancestor. */
    record(inputs, outputs) {
        const parents = inputs.filter((input) => this.has(input));
        if (parents.length === 0)
            return;
        for (const output of outputs)
            if (output !== '' && !this.has(output))
                this.parents.set(output, parents);
    }
    has(text) {
        // Looking a long text up costs a pass over it, which a run without secrets is spared.
        return this.parents.size > 0 && this.parents.has(text);
    }
    /** None for a secret value itself, and nothing for a text that is no secret. */
    parentsOf(text) {
        return this.parents.get(text);
    }
}

// EXTERNAL MODULE: ./src/core/secrets/spans.ts
var spans = __nccwpck_require__(7296);
// EXTERNAL MODULE: ./src/core/secrets/finder.ts
var finder = __nccwpck_require__(1785);
// EXTERNAL MODULE: ./src/core/bytes.ts
var core_bytes = __nccwpck_require__(9596);
// EXTERNAL MODULE: ./src/core/secrets/ordinary.ts
var ordinary = __nccwpck_require__(7199);
;// CONCATENATED MODULE: ./src/core/secrets/spellings.ts



// The other texts that give a secret away.
/** Shorter lines are not matched by themselves: "}" and "- name:" stand everywhere. */
const MIN_LINE_LENGTH = 8;
/** `host: db`, `export HOST=db`, `"host":"db"`, but not a line of base64 that ends in `==`. */
const SETTING = /^(?:- |export )?"?([\w.-]+)"?(?::$|: +|(?<="):| *= *(?=[^=]))(.*)$/;
/** `"id":"x9"` */
const JSON_FIELD = /"[\w.-]+" ?: ?"[^"]*"/g;
/** `://app:hunter2@` */
const URL_PASSWORD = /:\/\/[^\s/:@]*:([^\s/@]+)@/g;
/** How kubectl, the API server and URLs spell a text when they quote it. */
function encodingsOf(secret) {
    const trimmed = secret.trim();
    if (trimmed.length < finder/* MIN_SUBSTRING_LENGTH */.K)
        return [];
    const bytes = (0,core_bytes/* toBytes */.ZJ)(secret);
    if (/^[\w.-]+$/.test(trimmed))
        return [bytes.toString('base64')];
    const json = JSON.stringify(trimmed).slice(1, -1);
    const goJson = json.replace(/[<>&]/g, (character) => `\\u00${character.charCodeAt(0).toString(16)}`);
    const twice = [json, goJson].map((once) => JSON.stringify(once).slice(1, -1));
    return [bytes.toString('base64'), json, goJson, ...twice, encodeURIComponent(bytes.toString().trim())];
}
/** What the base64 of a longer text has of it, such as that of `user:password`, at each of the three offsets. */
function withinBase64(secret) {
    const bytes = (0,core_bytes/* toBytes */.ZJ)(secret.trim());
    if (bytes.length < MIN_LINE_LENGTH)
        return [];
    return [0, 1, 2].map((offset) => Buffer.concat([Buffer.alloc(offset), bytes])
        .toString('base64')
        // A character stands for six bits, and those at the ends may share them with a neighbour.
        .slice(Math.ceil((offset * 8) / 6), Math.floor(((offset + bytes.length) * 8) / 6)));
}
/**
 * The lines and values of a secret that is a whole file, which indenting or parsing it sets apart.
 * With `credentialsOnly`, a value counts by itself only when its key says that it is secret.
 */
function partsOf(secret, { credentialsOnly }) {
    // YAML takes what follows " #" for a comment.
    const lines = secret.startsWith('{') && !secret.includes('\n') ? secret.match(JSON_FIELD) : secret.split(/[\r\n]| #/);
    const parts = (lines ?? []).flatMap((line) => {
        const texts = line === secret ? [] : partsOfLine(line.trim(), credentialsOnly);
        return texts.map((text) => ({ text, isOrdinary: (0,ordinary/* isOrdinaryLine */.Hx)(line.trim()) && !line.includes('@') }));
    });
    const passwords = secret.includes('@') ? Array.from(secret.matchAll(URL_PASSWORD), ([, found = '']) => found) : [];
    const telling = passwords.filter((password) => isTelling(password) && !(0,ordinary/* isPlainName */.sh)(password));
    return [...parts, ...telling.map((text) => ({ text, isOrdinary: false }))];
}
function partsOfLine(line, credentialsOnly) {
    const [, key, written = ''] = SETTING.exec(line) ?? [];
    if (key === undefined) {
        const item = line.replace(/^- /, '');
        const isListedName = credentialsOnly && item !== line && (0,ordinary/* isPlainName */.sh)(item);
        return isTelling(item) && !isListedName ? [item] : [];
    }
    const value = written.replace(/^["']|["']?,?$/g, '');
    if (value === '' || (0,ordinary/* isPublicSetting */.oH)(key, value))
        return [];
    // A selector's `key: instance` is none.
    if ((0,ordinary/* isSecretKey */.uE)(key) && !(key === 'key' && (0,ordinary/* isPlainName */.sh)(value))) {
        // `auth: basic` and `token_ttl: 3600` must not blot out that word or number everywhere.
        const shortest = credentialsOnly ? MIN_LINE_LENGTH : finder/* MIN_SUBSTRING_LENGTH */.K;
        return value.length < shortest ? [line] : [line, value];
    }
    if (credentialsOnly)
        return isTelling(value) ? [line] : [];
    return isTelling(value) ? [line, value] : [line];
}
function isTelling(text) {
    return text.length >= MIN_LINE_LENGTH && !(0,ordinary/* isCommonWord */.ei)(text);
}

;// CONCATENATED MODULE: ./src/core/secrets/text-index.ts



// The digest masks every text that is found here, whatever its reach. To find more or fewer texts is therefore to
// change the digests that users have stored; to change a text's reach is not.
/** Derivations come in the order of their making, so two passes settle them. A chain made backwards needs one a link. */
const MAX_PASSES = 10;
/** Every spelling of the secrets and of what was derived from them. It catches up with its growing lists when asked. */
class TextIndex {
    texts;
    derivations;
    ordinary;
    spellings = new finder/* Finder */.v();
    spelled = new Map();
    seen = { texts: 0, derivations: 0 };
    unsettled = [];
    stale = false;
    constructor(texts, derivations, ordinary) {
        this.texts = texts;
        this.derivations = derivations;
        this.ordinary = ordinary;
    }
    finder() {
        const { seen, texts, derivations } = this;
        if (seen.texts < texts.length)
            for (const secret of texts.slice(seen.texts))
                this.addSecret(secret);
        if (seen.derivations < derivations.length) {
            this.unsettled = this.unsettled.concat(derivations.slice(seen.derivations));
            this.stale = true;
        }
        seen.texts = texts.length;
        seen.derivations = derivations.length;
        this.settle();
        return this.spellings;
    }
    addSecret(given) {
        const secret = this.addSpellings(given);
        if (secret === undefined)
            return;
        for (const spelling of withinBase64(secret.text))
            this.spellings.add(spelling, secret.reach);
    }
    /** Returns nothing for a text that is blank, or known with as great a reach. */
    addSpellings(given) {
        const { text } = given;
        const trimmed = text.trim();
        const known = this.spelled.get(text);
        const reach = this.ordinary.has(trimmed) ? atMostMessages(given.reach) : given.reach;
        if (trimmed === '' || reach <= (known?.reach ?? -1))
            return undefined;
        const secret = { text, reach, parts: known?.parts ?? given.parts };
        this.spelled.set(text, secret);
        this.stale = true;
        for (const spelling of [trimmed, ...encodingsOf(text)])
            this.spellings.add(spelling, reach);
        for (const part of partsOf(trimmed, { credentialsOnly: secret.parts === 'credentials' })) {
            this.spellings.add(part.text, part.isOrdinary && secret.parts !== 'all' ? atMostMessages(reach) : reach);
        }
        return secret;
    }
    settle() {
        for (let pass = 1; this.stale && this.spelled.size > 0; pass++) {
            this.stale = false;
            this.unsettled = this.unsettled.filter((derivation) => {
                const reach = pass > MAX_PASSES ? spans/* Reach */.Ex.everywhere : this.spellings.reachIn(derivation.inputs);
                if (reach === undefined)
                    return true;
                if (pass <= MAX_PASSES)
                    this.addDerived(derivation, reach);
                else
                    for (const text of derivation.outputs)
                        this.addSpellings({ text, reach, parts: 'all' });
                return false;
            });
        }
    }
    addDerived({ inputs, outputs }, reach) {
        const { spellings } = this;
        const lines = new Set(outputs.flatMap((output) => output.split('\n').map((line) => line.trim())));
        const cameThrough = (part) => lines.has(part) || outputs.some((output) => output.includes(part));
        if (inputs.every((input) => this.secretLinesIn(input).every(cameThrough))) {
            // Where a secret came through readable (indent, toYaml, printf), the lines around it are no secret.
            const reaches = Array.from(lines, (line) => [line, spellings.reachIn([line])]);
            for (const [line, reachOfLine] of reaches)
                if (reachOfLine !== undefined)
                    spellings.add(line, reachOfLine);
        }
        else {
            // A text that is made of ordinary values too, as by toYaml, does not make those secret elsewhere.
            const isMixedIn = (input) => input.length >= finder/* MIN_SUBSTRING_LENGTH */.K && !spellings.findsIn(input) && cameThrough(input);
            const parts = inputs.some(isMixedIn) ? 'credentials' : 'all';
            for (const text of outputs)
                this.addSpellings({ text, reach, parts });
        }
    }
    /** Of overlapping secrets, such as a line and the value in it, the outer one stands for both. */
    secretLinesIn(text) {
        const outer = new Map();
        let covered = 0;
        for (const [start, end] of this.spellings.matches(text))
            if (end > covered)
                outer.set(start, (covered = end));
        return [...outer].flatMap(([start, end]) => text.slice(start, end).split('\n')).map((line) => line.trim());
    }
}
function atMostMessages(reach) {
    return reach === spans/* Reach */.Ex.everywhere ? spans/* Reach */.Ex.messages : reach;
}

;// CONCATENATED MODULE: ./src/core/secrets.ts




const MASK = '***';
/** The two sides of a secret that changes. */
const MASK_BEFORE = `${MASK} (before)`;
const MASK_AFTER = `${MASK} (after)`;
/**
 * What must reach only the cluster and the output folder. A secret is known in two ways: by its text, which is all that
 * a message offers, and by the fields of the objects into which it was printed.
 */
class Secrets {
    /** The secret values of templates, and the texts that were made of them. */
    lineage = new Lineage();
    fields = new SecretFields();
    texts = [];
    derivations = [];
    ordinary = new Set();
    index = new TextIndex(this.texts, this.derivations, this.ordinary);
    add(text, { reach = spans/* Reach */.Ex.everywhere, parts = 'all' } = {}) {
        this.texts.push({ text, reach, parts });
    }
    /** For a secret that templates can print. */
    addValue(text, settings) {
        if (this.lineage.addRoot(text))
            this.add(text, settings);
    }
    /** Says that the rendered objects have these texts for other reasons too, so that a match in one proves nothing. */
    markOrdinary(texts) {
        const { size } = this.ordinary;
        for (const text of texts)
            this.ordinary.add(text.trim());
        if (this.ordinary.size > size)
            this.reindex();
    }
    /**
     * Notes that a function made `outputs` from `inputs`. Whether they are secret is settled later, because a value
     * becomes secret when some other template, perhaps the last one, puts it into a Secret.
     */
    derive(inputs, outputs) {
        if (inputs.length === 0 || outputs.length === 0)
            return;
        this.derivations.push({ inputs, outputs });
        this.lineage.record(inputs, outputs);
    }
    /** Settles every derivation anew. A log line that was masked early settled them before all secrets were known. */
    reindex() {
        this.index = new TextIndex(this.texts, this.derivations, this.ordinary);
    }
    holds(text, reach = spans/* Reach */.Ex.messages) {
        return this.index.finder().findsIn(text, reach);
    }
    /** Where secrets that have at least this reach stand in `text`. */
    find(text, reach) {
        return [...this.index.finder().matches(text, reach)];
    }
    /** For a message or a log. */
    mask(text, mark = MASK) {
        return (0,spans/* replaceSpans */.Gg)(text, this.find(text, spans/* Reach */.Ex.messages), mark);
    }
    /** For a part of an object, such as its name or the path of a field. Secrets that are ordinary words stay. */
    maskCredentials(text) {
        return (0,spans/* replaceSpans */.Gg)(text, this.find(text, spans/* Reach */.Ex.everywhere), MASK);
    }
}


/***/ }),

/***/ 1785:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   K: () => (/* binding */ MIN_SUBSTRING_LENGTH),
/* harmony export */   v: () => (/* binding */ Finder)
/* harmony export */ });
/* harmony import */ var _spans_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(7296);

/** Shorter texts are found as whole words only: "1" must not blot out part of every number. */
const MIN_SUBSTRING_LENGTH = 4;
const WORD_CHARACTER = /[\p{L}\p{N}]/u;
/** Finds any of a growing number of texts in one pass, however many there are and however alike they start. */
class Finder {
    reaches = new Map();
    /** The lengths of the texts, by their first characters. */
    lengths = new Map();
    /** Which pairs of characters start a text. Most places are ruled out by this alone. */
    openings = new Uint8Array(0x10000);
    /** A text that is added twice keeps the greater reach. */
    add(text, reach) {
        if (reach > (this.reaches.get(text) ?? -1))
            this.reaches.set(text, reach);
        const opening = openingAt(text, 0);
        this.openings.fill(1, opening, opening + (text.length === 1 ? 0x100 : 1));
        const start = text.slice(0, MIN_SUBSTRING_LENGTH);
        const lengths = this.lengths.get(start);
        if (lengths === undefined)
            this.lengths.set(start, [text.length]);
        else if (!lengths.includes(text.length))
            lengths.push(text.length);
    }
    findsIn(text, reach = _spans_js__WEBPACK_IMPORTED_MODULE_0__/* .Reach */ .Ex.fields) {
        return this.matches(text, reach).next().done !== true;
    }
    /** The greatest reach of the texts that stand in any of `texts`. */
    reachIn(texts) {
        if (!texts.some((text) => this.findsIn(text)))
            return undefined;
        const greater = [_spans_js__WEBPACK_IMPORTED_MODULE_0__/* .Reach */ .Ex.everywhere, _spans_js__WEBPACK_IMPORTED_MODULE_0__/* .Reach */ .Ex.messages].find((reach) => texts.some((text) => this.findsIn(text, reach)));
        return greater ?? _spans_js__WEBPACK_IMPORTED_MODULE_0__/* .Reach */ .Ex.fields;
    }
    /** The matches come in the order of their starts, and may overlap. */
    *matches(text, reach = _spans_js__WEBPACK_IMPORTED_MODULE_0__/* .Reach */ .Ex.fields) {
        if (this.reaches.size === 0)
            return;
        const isWord = (index) => WORD_CHARACTER.test(text[index] ?? '');
        for (let start = 0; start < text.length; start++) {
            if (this.openings[openingAt(text, start)] === 0)
                continue;
            const shortest = isWord(start - 1) ? MIN_SUBSTRING_LENGTH : 1;
            for (let head = shortest; head <= MIN_SUBSTRING_LENGTH && start + head <= text.length; head++) {
                if (head < MIN_SUBSTRING_LENGTH && isWord(start + head))
                    continue;
                for (const length of this.lengths.get(text.slice(start, start + head)) ?? []) {
                    const end = start + length;
                    if (end <= text.length && (this.reaches.get(text.slice(start, end)) ?? -1) >= reach)
                        yield [start, end];
                }
            }
        }
    }
}
function openingAt(text, index) {
    return ((text.charCodeAt(index) & 0xff) << 8) | (text.charCodeAt(index + 1) & 0xff);
}


/***/ }),

/***/ 7199:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   Cn: () => (/* binding */ isTrivial),
/* harmony export */   Hx: () => (/* binding */ isOrdinaryLine),
/* harmony export */   ei: () => (/* binding */ isCommonWord),
/* harmony export */   n$: () => (/* binding */ isOrdinaryEntry),
/* harmony export */   oH: () => (/* binding */ isPublicSetting),
/* harmony export */   sh: () => (/* binding */ isPlainName),
/* harmony export */   uE: () => (/* binding */ isSecretKey),
/* harmony export */   yY: () => (/* binding */ isWordy)
/* harmony export */ });
/* harmony import */ var _finder_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(1785);

// Tells the texts that any manifest may have by chance from those that can only be credentials.
/** `password`, `api_key`, `authToken` */
const SECRET_KEY = /pass|pwd|secret|token|key|credential|auth|^pin$/i;
/** `token_file` and `authType` only tell of a credential. */
const ABOUT_A_SECRET = /(file|path|dir|ref|name|type|method|mode|header|keyspace|topologykey)$/i;
/** `DB_USER`, `logLevel` */
const PUBLIC_KEY = /(user|name|namespace|host|cluster|context|env|environment|profiles?|mode|level|region|database|db|type|kind|version)$/i;
/** `postgres`, `eu-west-1`, `apps/v1` */
const PLAIN_NAME = /^[A-Za-z]+(?:[-_./][a-z]+)*(?:[-/]?v?\d)?$/;
const COMMON_WORD = /^(true|false|null|none|default|(en|dis)abled|required?|production|staging|development|localhost|kubernetes|password|secret)$/i;
/** `port`, `HTTP`, `maxIdleTime` */
const WORD = /^(?:[A-Z]{1,14}|[A-Za-z][a-z]{0,13}(?:[A-Z][a-z]{1,13})*)$/;
/** `5432`, `k8s`, `30s`, `v1beta1` */
const SHORT_CODE = /^(?:\d{1,5}|[a-z\d]{1,4}|\d{1,4}[KMGT]i?|v\d+(?:alpha|beta)\d+)$/;
/** Random letters have such runs, as in `qzxkvbt`, and words do not. */
const UNSPEAKABLE = /[^aeiouy]{6}/i;
/** `filesystem`, `"namespace"`, `1.24.0-rc.1`, `db.shop.svc:5432`, `https://example.com/health` */
const ONE_SETTING = /^["']?(?:[A-Za-z\d]+|(?:[a-z]+:\/\/)?[\w-]*[./][\w./-]*(?::\d+[\w./-]*)?)["']?$/;
function isSecretKey(key) {
    return SECRET_KEY.test(key) && !ABOUT_A_SECRET.test(key);
}
function isPlainName(text) {
    return text.length < 64 && PLAIN_NAME.test(text);
}
function isCommonWord(text) {
    return COMMON_WORD.test(text);
}
/** Whether a value that stands among secrets is none itself: `NODE_ENV: production`. */
function isPublicSetting(key, value) {
    return isCommonWord(value) || (PUBLIC_KEY.test(key) && !isSecretKey(key) && isPlainName(value));
}
/** Whether a text stands in so many places that masking it in a message would hide nothing and spoil much. */
function isTrivial(text) {
    return text.length < _finder_js__WEBPACK_IMPORTED_MODULE_0__/* .MIN_SUBSTRING_LENGTH */ .K || isCommonWord(text);
}
/** Whether a line is made of words and small numbers, with nothing random in it. */
function isWordy(text) {
    if (text.length > 200 || text.includes('\n'))
        return false;
    const tokens = text.match(/[\p{L}\p{N}]+/gu) ?? [];
    return tokens.every((token) => SHORT_CODE.test(token) || (WORD.test(token) && !UNSPEAKABLE.test(token)));
}
/** Whether a line of a config file is wordy, and does not speak of a credential as `requirepass swordfish` does. */
function isOrdinaryLine(line) {
    return isWordy(line) && !SECRET_KEY.test(line);
}
/** Whether an entry of a Secret looks like a setting that other objects may have too, such as a version or a host. */
function isOrdinaryEntry(key, value) {
    return !isSecretKey(key) && isOrdinaryLine(value) && ONE_SETTING.test(value);
}


/***/ }),

/***/ 7296:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   Ex: () => (/* binding */ Reach),
/* harmony export */   Gg: () => (/* binding */ replaceSpans),
/* harmony export */   sD: () => (/* binding */ maskLines)
/* harmony export */ });
/** How far the search for a secret's text goes. Each includes the ones before it. */
const Reach = {
    /** Only fields that are known to depend on a secret are searched: `true`, `80`. */
    fields: 0,
    /** Messages and logs too: `postgres`, `1.24.0`. */
    messages: 1,
    /** Every object too, because the text can only be a credential. */
    everywhere: 2,
};
/** Overlapping spans give one mark. */
function replaceSpans(text, spans, mark) {
    let result = '';
    let copied = 0;
    for (const [start, end] of spans.toSorted(([a], [b]) => a - b)) {
        if (start >= copied)
            result += text.slice(copied, start) + mark;
        copied = Math.max(copied, end);
    }
    return result + text.slice(copied);
}
/** The lines of `text`, each masked by itself, so that they keep their numbers and indentation. */
function maskLines(text, spans, mark) {
    const byLine = spans.flatMap(([start, end]) => 
    // A line's text, without the blanks around it.
    Array.from(text.slice(start, end).matchAll(/\S(?:[^\n]*\S)?/g), ({ 0: piece, index }) => {
        return [start + index, start + index + piece.length];
    }));
    return replaceSpans(text, byLine, mark).split('\n');
}


/***/ }),

/***/ 2085:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   a: () => (/* binding */ didYouMean)
/* harmony export */ });
const MAX_WORD_LENGTH = 100;
/** `Did you mean "x"?` for the nearest candidate, or undefined when none is near. */
function didYouMean(word, candidates) {
    if (word.length > MAX_WORD_LENGTH)
        return undefined;
    let nearest;
    let bound = Math.max(1, Math.floor(word.length / 3)) + 1;
    for (const candidate of candidates) {
        if (candidate === word || Math.abs(candidate.length - word.length) >= bound)
            continue;
        const distance = editDistance(word.toLowerCase(), candidate.toLowerCase());
        if (distance < bound)
            [nearest, bound] = [candidate, distance];
    }
    return nearest === undefined ? undefined : `Did you mean "${nearest}"?`;
}
/** Counts two swapped neighbours as one edit: it is the commonest typo. */
function editDistance(a, b) {
    let twoBack = [];
    let previous = Array.from({ length: b.length + 1 }, (_, index) => index);
    for (let i = 1; i <= a.length; i++) {
        const row = [i];
        for (let j = 1; j <= b.length; j++) {
            const swapped = a[i - 1] === b[j - 2] && a[i - 2] === b[j - 1];
            row[j] = Math.min((previous[j] ?? Infinity) + 1, (row[j - 1] ?? Infinity) + 1, (previous[j - 1] ?? Infinity) + (a[i - 1] === b[j - 1] ? 0 : 1), swapped ? (twoBack[j - 2] ?? Infinity) + 1 : Infinity);
        }
        ;
        [twoBack, previous] = [previous, row];
    }
    return previous[b.length] ?? 0;
}


/***/ }),

/***/ 2020:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   E_: () => (/* binding */ withoutMark),
/* harmony export */   g7: () => (/* binding */ decodeText),
/* harmony export */   mh: () => (/* binding */ lineAt)
/* harmony export */ });
/* harmony import */ var node_buffer__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(4573);
/* harmony import */ var node_buffer__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__nccwpck_require__.n(node_buffer__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _bytes_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(9596);
/* harmony import */ var _problems_js__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(8155);



const HINT = 'Save the file as UTF-8.';
const LONE_SURROGATE = /[\ud800-\udfff]/u;
/** The text of a file in UTF-8 or UTF-16, without its byte-order mark. Line ends are kept. */
function decodeText(bytes, at) {
    const [first, second, third, fourth] = bytes;
    if ((first === 0 && second === 0) || (third === 0 && fourth === 0 && (second === 0 || second === 0xfe))) {
        throw new _problems_js__WEBPACK_IMPORTED_MODULE_2__/* .UserError */ .yo('The file is UTF-32 or binary, not UTF-8 or UTF-16', { at: { ...at, line: 1 }, hint: HINT });
    }
    // Without a mark, YAML tells UTF-16 by the zero byte of its first character.
    if ((first === 0xff && second === 0xfe) || second === 0)
        return decodeUtf16(bytes, 'little', at);
    if ((first === 0xfe && second === 0xff) || first === 0)
        return decodeUtf16(bytes, 'big', at);
    if ((0,node_buffer__WEBPACK_IMPORTED_MODULE_0__.isUtf8)(bytes))
        return withoutMark(bytes.toString('utf8'));
    const text = (0,_bytes_js__WEBPACK_IMPORTED_MODULE_1__/* .fromBytes */ .uK)(bytes);
    const line = lineAt(text, text.search(LONE_SURROGATE));
    throw new _problems_js__WEBPACK_IMPORTED_MODULE_2__/* .UserError */ .yo('This line is not valid UTF-8', { at: { ...at, line }, hint: HINT });
}
function decodeUtf16(bytes, order, at) {
    const whole = bytes.subarray(0, bytes.length - (bytes.length % 2));
    const text = (order === 'big' ? Buffer.from(whole).swap16() : whole).toString('utf16le');
    const broken = text.search(LONE_SURROGATE);
    if (broken < 0 && whole.length === bytes.length)
        return withoutMark(text);
    const line = lineAt(text, broken < 0 ? text.length : broken);
    throw new _problems_js__WEBPACK_IMPORTED_MODULE_2__/* .UserError */ .yo('This line is not valid UTF-16', { at: { ...at, line }, hint: HINT });
}
/** A tool that adds a mark to a file that has one leaves two. */
function withoutMark(text) {
    return text.replace(/^\ufeff+/, '');
}
/** The line, from 1, that holds `offset`. */
function lineAt(text, offset) {
    let line = 1;
    for (let index = 0; index < offset; index++) {
        if (text[index] === '\n' || (text[index] === '\r' && text[index + 1] !== '\n'))
            line++;
    }
    return line;
}


/***/ }),

/***/ 5359:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {


// EXPORTS
__nccwpck_require__.d(__webpack_exports__, {
  lM: () => (/* binding */ documentOf),
  hN: () => (/* binding */ parseYaml),
  gM: () => (/* binding */ readYaml)
});

// EXTERNAL MODULE: ./src/core/problems.ts
var problems = __nccwpck_require__(8155);
// EXTERNAL MODULE: ./src/core/text.ts
var core_text = __nccwpck_require__(2020);
// EXTERNAL MODULE: ./src/core/limits.ts
var limits = __nccwpck_require__(6419);
// EXTERNAL MODULE: ./src/core/yaml/scalars.ts
var scalars = __nccwpck_require__(5502);
// EXTERNAL MODULE: ./src/core/yaml/tree.ts
var tree = __nccwpck_require__(4323);
;// CONCATENATED MODULE: ./src/core/yaml/converter.ts




// Aliases are shared here, but whoever prints or walks a value pays for each copy. kubectl stops at a hundredfold.
const ALIAS_VALUES = { free: 1000, perCharacter: 100, max: 2_000_000 };
const CHARACTERS_PER_VALUE = 32;
const MAX_WARNINGS = 100;
/** Turns a tree into data in one pass, as kubectl does. */
class Converter {
    settings;
    /** Where each map's entries and each list's items were written. */
    origins = { maps: new Map(), lists: new Map() };
    aliasLimit;
    /** An anchor whose node has not ended yet is `undefined`. */
    anchors = new Map();
    weight = 0;
    aliasWeight = 0;
    deepest = 0;
    warnings = 0;
    constructor(settings, textLength) {
        this.settings = settings;
        this.aliasLimit = Math.min(ALIAS_VALUES.max, ALIAS_VALUES.free + ALIAS_VALUES.perCharacter * textLength);
    }
    /** `key` is the nearest key above the node, for warnings; it is absent for a node that is itself a key. */
    convert(node, depth, key) {
        if (node.kind === 'alias')
            return this.follow(node, node.name, depth);
        const { anchor } = node;
        const { weight, deepest } = this;
        if (anchor !== undefined)
            this.anchors.set(anchor, undefined);
        this.deepest = depth;
        this.weight++;
        let value;
        if (node.kind === 'scalar')
            value = this.scalar(node, key);
        else {
            if (++this.deepest > limits/* LIMITS */.b.depth)
                throw (0,tree/* nestingError */.xE)(this.at(node));
            value = node.kind === 'map' ? this.map(node, depth + 1) : this.list(node.items, depth + 1, key ?? '');
        }
        if (anchor !== undefined) {
            this.anchors.set(anchor, { value, weight: this.weight - weight, height: this.deepest - depth });
        }
        this.deepest = Math.max(this.deepest, deepest);
        return value;
    }
    follow(node, name, depth) {
        const anchor = this.anchors.get(name);
        if (anchor === undefined) {
            if (this.anchors.has(name))
                throw this.invalid(node, 'an alias stands inside its own anchor');
            throw this.invalid(node, 'an alias names no anchor above it', 'Put a value that starts with "*" in quotes.');
        }
        this.weight += anchor.weight;
        this.aliasWeight += anchor.weight;
        if (this.aliasWeight > this.aliasLimit) {
            const message = `The YAML aliases expand beyond the limit of ${this.aliasLimit} values for a text of this size`;
            throw new tree/* YamlLimitError */.r3(message, { at: this.at(node) });
        }
        this.deepest = Math.max(this.deepest, depth + anchor.height);
        if (this.deepest > limits/* LIMITS */.b.depth)
            throw (0,tree/* nestingError */.xE)(this.at(node));
        return anchor.value;
    }
    scalar(node, key) {
        const { text, tag, plain } = node;
        this.weight += Math.floor(text.length / CHARACTERS_PER_VALUE);
        const value = tag ? (0,scalars/* taggedScalar */.x)(text, tag) : plain ? (0,scalars/* plainScalar */.d)(text) : text;
        if (value === undefined)
            throw this.invalid(node, 'a value does not fit its tag');
        if (typeof value === 'number' && !Number.isFinite(value)) {
            throw this.invalid(node, 'Kubernetes has no infinite or undefined numbers', 'Put the value in quotes.');
        }
        const isNumber = typeof value === 'number' || typeof value === 'bigint';
        if (isNumber && !tag && key !== undefined && this.settings.holdsValues)
            this.checkSpelling(node, value, key);
        return value;
    }
    checkSpelling(node, value, key) {
        const { text } = node;
        // A file mode is octal on purpose.
        if (text === String(value) || (/^0o?[0-7]{3,4}$/.test(text) && /mode|perm|mask/i.test(key)))
            return;
        // Anything but a short version number could be a PIN or a password.
        const message = /^\d{1,3}\.\d{1,3}$/.test(text)
            ? `${text} is read as the number ${value}`
            : `The value of ${describeKey(key)} is read as a number, and will not print as it is written`;
        this.warn(node, message, 'Put it in quotes to keep its spelling.');
    }
    list(items, depth, key) {
        const list = items.map((item) => this.convert(item, depth, key));
        this.origins.lists.set(list, items);
        return list;
    }
    map({ pairs }, depth) {
        const map = new Map();
        const origins = new Map();
        let merged;
        for (const pair of pairs) {
            const { key: keyNode } = pair;
            if (keyNode.kind === 'scalar' && keyNode.text === '<<' && keyNode.plain) {
                merged ??= new Set();
                // kubectl merges where "<<" stands, over the keys above it. Of several maps, the first wins.
                for (const other of this.mergedMaps(keyNode, this.convert(pair.value, depth - 1, '<<')).toReversed()) {
                    for (const [key, origin] of this.origins.maps.get(other) ?? []) {
                        if (map.has(key) && !merged.has(key)) {
                            this.warn(keyNode, `"<<" overrides ${describeKey(key)} above it`, 'Put "<<" first.');
                        }
                        merged.add(key);
                        map.set(key, other.get(key) ?? null);
                        origins.set(key, origin);
                    }
                }
                continue;
            }
            const key = this.key(keyNode, depth);
            if (map.has(key) && !merged?.delete(key)) {
                const hint = `It also stands on line ${origins.get(key)?.key.line}.`;
                this.warn(keyNode, `The last value wins, as ${describeKey(key)} is repeated`, hint);
            }
            map.set(key, this.convert(pair.value, depth, key));
            origins.set(key, pair);
        }
        this.origins.maps.set(map, origins);
        return map;
    }
    mergedMaps(node, value) {
        const maps = Array.isArray(value) ? value : [value];
        if (maps.every((map) => map instanceof Map))
            return maps;
        throw this.invalid(node, '"<<" takes a map or a list of maps');
    }
    key(node, depth) {
        const key = this.convert(node, depth);
        if (typeof key === 'object') {
            const hint = 'Put the key in quotes, and also any value that starts with "{{".';
            throw this.invalid(node, `a key is ${key === null ? 'null' : 'a map or a list'}`, hint);
        }
        if (typeof key !== 'string' && node.kind === 'scalar' && node.text !== String(key)) {
            const meaning = typeof key === 'boolean' ? `"${key}"` : 'a number, and loses its spelling';
            this.warn(node, `This key is read as ${meaning}`, 'Put it in quotes to keep it as it is written.');
        }
        if (typeof key === 'string' && key.startsWith('\u00a0')) {
            this.warn(node, 'This key starts with a no-break space, which does not indent it', 'Use ordinary spaces.');
        }
        return String(key);
    }
    at(node) {
        return { file: this.settings.file, line: node.line };
    }
    warn(node, message, hint) {
        const at = this.at(node);
        if (++this.warnings <= MAX_WARNINGS)
            this.settings.warn?.({ message, at, hint });
        else if (this.warnings === MAX_WARNINGS + 1) {
            this.settings.warn?.({ message: `Warnings beyond the first ${MAX_WARNINGS} in this file are not shown`, at });
        }
    }
    invalid(node, cause, hint) {
        return new problems/* UserError */.yo(`Invalid YAML: ${cause}`, { at: this.at(node), hint });
    }
}
/** In broken text a piece of a secret may stand where a key should, so only what looks like a name is shown. */
function describeKey(key) {
    return /^[\p{L}_][\p{L}\p{N}_./-]{0,62}$/u.test(key) ? `the key "${key}"` : 'a key';
}

;// CONCATENATED MODULE: ./src/core/yaml/faults.ts

const QUOTE_HINT = 'Put the value in quotes if it is meant as text.';
const INDENT_HINT = 'Check the indentation of this line and of the one before it.';
// The library's own messages quote the text, which may hold secrets.
const FAULTS = {
    BAD_DQ_ESCAPE: ['unknown escape in double quotes', 'Double the backslash, or use single quotes.'],
    BAD_INDENT: ['wrong indentation', INDENT_HINT],
    BAD_SCALAR_START: ['a value starts with a reserved character', QUOTE_HINT],
    BLOCK_AS_IMPLICIT_KEY: ['a second ": " where a value was expected', `${INDENT_HINT} ${QUOTE_HINT}`],
    BLOCK_IN_FLOW: ['a block inside brackets', 'Check for a missing comma or closing bracket.'],
    MISSING_CHAR: ['a colon, dash, comma or space is missing', 'A map holds "key: value" lines, a list "- item" lines.'],
    MULTILINE_IMPLICIT_KEY: ['a key runs over several lines', 'Check for a missing ": ", and the indentation.'],
    TAB_AS_INDENT: ['a tab is used as indentation', 'Indent with spaces.'],
};
// What comes along when text is pasted, and is hard to tell from the fault that it causes.
const SLIPS = [
    [/^ *```/, 'a Markdown fence', 'Remove the lines with the backticks.'],
    [/^ *(?:\/\/|\/\*)/, 'a comment in the style of JavaScript', 'Start a comment with "#".'],
    [/(?:^ *-?|:)\u00a0/, 'a no-break space where a space belongs', 'Type it again as an ordinary space.'],
    [/^(?:<{7}|={7}|>{7})(?: |$)/, 'the marker of a merge conflict', 'Resolve the conflict.'],
];
/** Remembers where quotes and brackets open: one that is not closed shows as a fault many lines further down. */
class Openers {
    brackets = [];
    longQuotes = [];
    see(lexeme, start) {
        if (lexeme === '[' || lexeme === '{')
            this.brackets.push(start);
        else if (lexeme === ']' || lexeme === '}')
            this.brackets.pop();
        else if (lexeme[0] === '"' || lexeme[0] === "'") {
            const unclosed = lexeme.length === 1 || lexeme.at(-1) !== lexeme[0];
            if (unclosed || lexeme.includes('\n'))
                this.longQuotes.push({ start, end: start + lexeme.length });
        }
    }
}
/** A slip on the line of the fault or next to it. */
function slipError(text, { file, line }) {
    const lines = text.split('\n', line + 1);
    for (const near of [line, line - 1, line + 1]) {
        const [, cause, hint] = SLIPS.find(([pattern]) => pattern.test(lines[near - 1] ?? '')) ?? [];
        if (cause !== undefined)
            return new problems/* UserError */.yo(`Invalid YAML: ${cause}`, { at: { file, line: near }, hint });
    }
    return undefined;
}
function syntaxError({ code, offset }, openers, file, lineAt) {
    const fault = (start, cause, hint) => new problems/* UserError */.yo(`Invalid YAML: ${cause}`, { at: { file, line: lineAt(start) }, hint });
    const known = FAULTS[code];
    if (code !== 'BAD_DQ_ESCAPE') {
        const quote = openers.longQuotes.find(({ start, end }) => start <= offset && lineAt(end) >= lineAt(offset));
        if (quote !== undefined)
            return fault(quote.start, 'the quote that opens on this line is not closed properly');
        const bracket = openers.brackets.findLast((start) => start <= offset);
        if (bracket !== undefined)
            return fault(bracket, 'the bracket that opens on this line is not closed', QUOTE_HINT);
    }
    return known ? fault(offset, ...known) : fault(offset, 'unexpected text', `${INDENT_HINT} ${QUOTE_HINT}`);
}

;// CONCATENATED MODULE: external "node:module"
const external_node_module_namespaceObject = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:module");
;// CONCATENATED MODULE: ./src/core/yaml/library.ts

const library_require = (0,external_node_module_namespaceObject.createRequire)(import.meta.url);
let library;
/**
 * The library is loaded on first use, since plain YAML never needs it. Parsing is synchronous, so `import()` will not
 * do. The nearest package.json says what `#yaml` is: the package here, and a bundle of its own in dist/.
 */
function yamlLibrary() {
    return (library ??= library_require('#yaml'));
}

;// CONCATENATED MODULE: ./src/core/yaml/full-parser.ts




/** The library takes some microseconds and 200 bytes for each. Long text, and each start, count as tokens too. */
const MAX_TOKENS = 1_000_000;
const CHARACTERS_PER_TOKEN = 40;
const TOKENS_PER_START = 20;
const SHARE_OF_PARTS = 0.9;
/** Parses any YAML whose lines end in LF, with the library. One instance serves one file, and bounds what it costs. */
class FullParser {
    file;
    exactEnd;
    tokens = 0;
    /** kubectl ends an unfinished last line; Kontemplate does not, so with `exactEnd` a block there lacks its line break. */
    constructor(file, exactEnd = false) {
        this.file = file;
        this.exactEnd = exactEnd;
    }
    /** The first document, or an error that says what is wrong with it. */
    document(text) {
        const { file } = this;
        // Parts cost more than the whole would, so they must leave room for it.
        this.tokens /= 2;
        const scan = this.scan(text, 1);
        const { contents, fault } = compose(scan);
        if (fault === undefined)
            return { root: this.rootOf(contents, text, scan), extraLine: scan.extraLine };
        const { openers, lineAt } = scan;
        throw slipError(text, { file, line: lineAt(fault.offset) }) ?? syntaxError(fault, openers, file, lineAt);
    }
    /** Some lines of the file, or nothing if they make no sense alone or too many parts came before. */
    part(text, firstLine) {
        if (this.tokens > MAX_TOKENS * SHARE_OF_PARTS)
            return undefined;
        const scan = this.scan(text, firstLine);
        const { contents, fault } = compose(scan);
        return fault === undefined ? this.rootOf(contents, text, scan) : undefined;
    }
    scan(text, firstLine) {
        const { CST, LineCounter, Parser } = yamlLibrary();
        const lines = new LineCounter();
        lines.addNewLine(0);
        const lineAt = (offset) => lines.linePos(offset).line + firstLine - 1;
        const parser = new Parser(lines.addNewLine);
        const all = [];
        const openers = new Openers();
        const here = () => ({ file: this.file, line: lineAt(parser.offset) });
        this.tokens += TOKENS_PER_START;
        let previous = '';
        for (const lexeme of lenientLexer().lex(text)) {
            const isText = previous === CST.SCALAR;
            if (!isText)
                openers.see(lexeme, parser.offset);
            for (const piece of isText ? [lexeme] : asKubectlReads(lexeme, openers))
                all.push(...parser.next(piece));
            if (all.at(-1)?.type === 'error')
                break;
            previous = lexeme;
            if (parser.stack.length > limits/* LIMITS */.b.depth + 2)
                throw (0,tree/* nestingError */.xE)(here());
            this.tokens += 1 + lexeme.length / CHARACTERS_PER_TOKEN;
            if (this.tokens > MAX_TOKENS) {
                throw new tree/* YamlLimitError */.r3(`The YAML document exceeds the limit of ${MAX_TOKENS} tokens`, { at: here() });
            }
        }
        all.push(...parser.end());
        const [, ...others] = all.filter((token) => token.type === 'document');
        const tokens = others[0] === undefined ? all : all.slice(0, all.indexOf(others[0]));
        const extra = others.find(({ value }) => value !== undefined)?.value;
        return { tokens, openers, end: parser.offset, lineAt, extraLine: extra && lineAt(extra.offset) };
    }
    rootOf(contents, text, { end, lineAt }) {
        const isOpen = this.exactEnd && text.slice(text.lastIndexOf('\n')).trim() !== '';
        return nodeOf(contents, lineAt(0), { lineAt, openEnd: isOpen ? end : -1 });
    }
}
function compose({ tokens, end }) {
    const { Composer } = yamlLibrary();
    // The library compares each key with all before it, which takes quadratic time, so we look for repeats ourselves.
    const composer = new Composer({ schema: 'failsafe', resolveKnownTags: false, uniqueKeys: false, strict: false });
    // It also makes an Error, with a stack trace, of every fault and warning. Only the first fault is wanted.
    const inside = composer;
    const record = inside.onError;
    let failed = false;
    inside.onError = (source, code, message, isWarning) => {
        if (failed || isWarning)
            return;
        failed = true;
        record(source, code, message);
    };
    const [document] = composer.compose(tokens, true, end);
    const [error] = document?.errors ?? [];
    return { contents: document?.contents ?? null, fault: error && { code: error.code, offset: error.pos[0] } };
}
/**
 * kubectl does not mind how lines inside quotes or brackets are indented, and templates rely on that:
 * `data: {{ toPrettyJson . }}`. The library has no setting for it, so its lexer is told that no indentation is due.
 */
function lenientLexer() {
    const lexer = new (yamlLibrary().Lexer)();
    let due = 0;
    let quoted = false;
    const inside = lexer;
    const parseQuotedScalar = inside.parseQuotedScalar.bind(lexer);
    inside.parseQuotedScalar = function* () {
        quoted = true;
        const next = yield* parseQuotedScalar();
        quoted = false;
        return next;
    };
    return Object.defineProperty(lexer, 'indentNext', {
        get: () => (quoted || inside.flowLevel > 0 ? 0 : due),
        set: (indent) => (due = indent),
    });
}
/** kubectl also takes the dash of `[cat, -]` as text, a comment right after a comma, and `\'` in double quotes. */
function asKubectlReads(lexeme, { brackets }) {
    if (lexeme === '-' && brackets.length > 0)
        return [yamlLibrary().CST.SCALAR, lexeme];
    if (lexeme[0] === '#' && brackets.length > 0)
        return [' ', lexeme];
    return [lexeme[0] === '"' ? lexeme.replace(/\\./g, (escape) => (escape === "\\'" ? "'" : escape)) : lexeme];
}
function nodeOf(node, outerLine, source) {
    if (node === null)
        return (0,tree/* emptyNode */.ib)(outerLine);
    const { isAlias, isMap, isScalar } = yamlLibrary();
    const line = source.lineAt(node.range[0]);
    if (isAlias(node))
        return { kind: 'alias', line, name: node.source };
    const { anchor, tag } = node;
    const inner = (child) => nodeOf(child, line, source);
    if (isScalar(node)) {
        const isOpenBlock = node.range[1] === source.openEnd && node.type?.startsWith('BLOCK');
        const text = isOpenBlock ? node.source.replace(/\n$/, '') : node.source;
        return { kind: 'scalar', line, anchor, tag, text, plain: node.type === 'PLAIN' };
    }
    if (!isMap(node))
        return { kind: 'list', line, anchor, items: node.items.map(inner) };
    return {
        kind: 'map',
        line,
        anchor,
        pairs: node.items.map(({ key, value }) => ({ key: inner(key), value: inner(value) })),
    };
}

;// CONCATENATED MODULE: ./src/core/yaml/quick-parser.ts


/** Each costs a few hundred bytes, so more would exhaust a small runner's memory. */
const MAX_VALUES = 2_000_000;
/** `  # a comment`, or only spaces, up to the line break */
const LINE_END = /(?: +#[^\n]*| *)(?=\n|$)/y;
const DASH = /-(?=[ \n]|$)/y;
const COLON = /:(?=[ \n]|$)/y;
const MARKER = /---|\.\.\./y;
/** `app.kubernetes.io/name`, `two words`, `<<` */
const KEY = /[\w./$\u00c0-\u1fff][\w./$\u00c0-\u1fff -]*(?<! )|<</y;
/** ` &defaults` */
const ANCHOR = / +&[\w-]+(?=[ \n]|$)/y;
/** `*defaults` */
const ALIAS = /\*[\w-]+/y;
/** The rest of a line that starts as a plain scalar may: `text`, `-v`, but not `- a` or `[a]`. */
const PLAIN = /(?:[^\s\-?:,[\]{}#&*!|>'"%@`]|-\S)[^\n]*/y;
/** `-1.5`, `apps/v1`, `a=b` */
const PLAIN_IN_BRACKETS = /-?[\w./+][\w./+=-]*/y;
/** `|`, `>-` */
const BLOCK_HEADER = /[|>]-? *(?=\n)/y;
const SPACE = 32;
/** The library must read this entry of a map or list. */
const UNUSUAL = Symbol('unusual');
/** The library must read the whole text. */
const BROKEN = Symbol('broken');
/**
 * Parses the plain YAML and JSON that nearly all files are, many times faster than the library and in a fraction of its
 * memory. It hands an entry with rarer syntax to the library, and gives up where that is not enough, as for broken text.
 * A property test holds it to the library's results.
 */
function parseQuickly(text, file, library) {
    try {
        return { root: new QuickParser(text, file, library).document() };
    }
    catch (error) {
        if (error === UNUSUAL || error === BROKEN)
            return undefined;
        throw error;
    }
}
class QuickParser {
    text;
    file;
    library;
    offset = 0;
    line = 1;
    /** The column of the next key or dash, and -1 at the end of the text. */
    indent = 0;
    values = 0;
    constructor(text, file, library) {
        this.text = text;
        this.file = file;
        this.library = library;
    }
    document() {
        this.skipBlankLines();
        if (this.indent === 0 && this.text.startsWith('---', this.offset)) {
            this.offset += 3;
            this.endLine();
        }
        if (this.indent < 0)
            return (0,tree/* emptyNode */.ib)(1);
        const root = '[{'.includes(this.text.charAt(this.offset)) ? this.inline(0) : this.block(0);
        if (this.indent >= 0)
            throw UNUSUAL;
        return root;
    }
    block(depth) {
        if (depth >= limits/* LIMITS */.b.depth)
            throw UNUSUAL;
        const { indent, line } = this;
        const items = [];
        const pairs = [];
        if (this.sees(DASH)) {
            while (this.indent === indent && this.take(DASH) !== undefined)
                items.push(this.value(indent, depth + 1, 'list'));
        }
        else {
            while (this.indent === indent) {
                const key = this.key();
                if (key === undefined)
                    throw UNUSUAL;
                pairs.push({ key, value: this.value(indent, depth + 1, 'map') });
            }
        }
        return items.length > 0 ? { kind: 'list', line, items } : { kind: 'map', line, pairs };
    }
    key() {
        const key = this.sees(MARKER) ? undefined : this.scalar(KEY);
        return key && this.take(COLON) !== undefined ? key : undefined;
    }
    /** What follows the colon or dash that stands at column `outer`. */
    value(outer, depth, parent) {
        const { offset, line } = this;
        this.count();
        try {
            const anchor = this.take(ANCHOR)?.trim().slice(1);
            const node = this.content(outer, depth, parent, anchor !== undefined);
            // Anything further right is, for instance, text that goes on in the next line.
            if (this.indent <= outer)
                return anchor === undefined ? node : { ...node, anchor };
        }
        catch (error) {
            if (error !== UNUSUAL)
                throw error;
        }
        this.offset = offset;
        this.line = line;
        return this.valueFromLibrary(outer, parent);
    }
    content(outer, depth, parent, hasAnchor) {
        const { line } = this;
        if (this.sees(LINE_END)) {
            this.endLine();
            return this.isInEntry(outer, parent) ? this.block(depth) : (0,tree/* emptyNode */.ib)(line);
        }
        const spaces = this.spacesAt(this.offset);
        const start = (this.offset += spaces);
        if (parent === 'list' && !hasAnchor) {
            const opensBlock = this.sees(DASH) || this.key() !== undefined;
            this.offset = start;
            this.indent = outer + 1 + spaces;
            if (opensBlock)
                return this.block(depth);
        }
        const first = this.text[start];
        if (first === '*' && !hasAnchor)
            return this.alias();
        return first === '|' || first === '>' ? this.blockScalar(outer) : this.inline(depth);
    }
    /** Whether the present line belongs to the key or dash at column `outer`. A list may stand right below its key. */
    isInEntry(outer, parent) {
        return this.indent > outer || (parent === 'map' && this.indent === outer && this.sees(DASH));
    }
    valueFromLibrary(outer, parent) {
        const { text, offset: start, line } = this;
        do {
            this.offset = text.indexOf('\n', this.offset) + 1 || text.length;
            this.line++;
            this.skipBlankLines();
        } while (this.isInEntry(outer, parent));
        const rest = text.slice(start, this.indent < 0 ? text.length : this.offset - this.indent);
        const root = this.library.part(' '.repeat(outer) + (parent === 'list' ? '-' : 'key:') + rest, line);
        const values = root?.kind === 'map' ? root.pairs.map(({ value }) => value) : root?.kind === 'list' ? root.items : [];
        if (values[0] === undefined || values.length > 1)
            throw BROKEN;
        return values[0];
    }
    alias() {
        const { line } = this;
        const name = this.take(ALIAS)?.slice(1);
        if (name === undefined)
            throw UNUSUAL;
        this.endLine();
        return { kind: 'alias', line, name };
    }
    inline(depth) {
        const node = this.plain() ?? this.flow(depth);
        this.endLine();
        return node;
    }
    plain() {
        const start = this.offset;
        const rest = this.take(PLAIN);
        if (rest === undefined)
            return undefined;
        const comment = rest.indexOf(' #');
        let length = comment < 0 ? rest.length : comment;
        while (rest.charCodeAt(length - 1) === SPACE)
            length--;
        const text = rest.slice(0, length);
        if (/:(?: |$)|\t/.test(text))
            throw UNUSUAL;
        this.offset = start + length;
        return { kind: 'scalar', line: this.line, text, plain: true };
    }
    /** A scalar within one line: in quotes, or what `plain` matches. */
    scalar(plain) {
        const { text, offset: start, line } = this;
        const quote = text[start];
        if (quote !== '"' && quote !== "'") {
            const word = this.take(plain);
            return word === undefined ? undefined : { kind: 'scalar', line, text: word, plain: true };
        }
        let end = start + 1;
        let hasEscapes = false;
        const escape = quote === '"' ? '\\' : "''";
        for (;; end++) {
            if (end >= text.length || text[end] === '\n')
                throw UNUSUAL;
            if (text[end] === escape[0] && text.startsWith(escape, end))
                [hasEscapes, end] = [true, end + 1];
            else if (text[end] === quote)
                break;
        }
        this.offset = end + 1;
        const inner = hasEscapes ? quick_parser_unescape(text.slice(start, end + 1)) : text.slice(start + 1, end);
        return { kind: 'scalar', line, text: inner, plain: false };
    }
    flow(depth) {
        const { line } = this;
        const opener = this.text[this.offset];
        if (opener !== '[' && opener !== '{')
            return this.scalarInBrackets();
        if (depth >= limits/* LIMITS */.b.depth)
            throw UNUSUAL;
        const items = [];
        const pairs = [];
        const closer = opener === '[' ? ']' : '}';
        this.offset++;
        while (this.nextInBrackets() !== closer) {
            this.count();
            if (opener === '[')
                items.push(this.flow(depth + 1));
            else {
                const key = this.scalarInBrackets();
                if (key.plain ? !this.sees(COLON) : this.text[this.offset] !== ':')
                    throw UNUSUAL;
                this.offset++;
                this.nextInBrackets();
                pairs.push({ key, value: this.flow(depth + 1) });
            }
            const next = this.nextInBrackets();
            if (next === ',')
                this.offset++;
            else if (next !== closer)
                throw UNUSUAL;
        }
        this.offset++;
        return opener === '[' ? { kind: 'list', line, items } : { kind: 'map', line, pairs };
    }
    scalarInBrackets() {
        const node = this.sees(MARKER) ? undefined : this.scalar(PLAIN_IN_BRACKETS);
        if (node === undefined)
            throw UNUSUAL;
        return node;
    }
    nextInBrackets() {
        for (;; this.offset++) {
            const character = this.text[this.offset];
            if (character === '\n')
                this.line++;
            else if (character !== ' ' && character !== '\t')
                return character;
        }
    }
    blockScalar(outer) {
        const { text, line } = this;
        const header = this.take(BLOCK_HEADER);
        const indent = this.spacesAt(this.offset + 1);
        if (header === undefined || indent <= outer || /\s/.test(text[this.offset + 1 + indent] ?? ' '))
            throw UNUSUAL;
        const lines = [];
        for (let start = this.offset + 1; start < text.length; start = this.offset + 1) {
            const spaces = this.spacesAt(start);
            const end = text.indexOf('\n', start);
            if (spaces < indent && start + spaces !== end)
                break;
            const content = text.slice(start + indent, end);
            if (end < 0 || (content !== '' && content.trim() === ''))
                throw UNUSUAL;
            lines.push(content);
            this.offset = end;
            this.line++;
        }
        while (lines.at(-1) === '')
            lines.pop();
        this.endLine();
        const body = header.startsWith('>') ? fold(lines) : lines.join('\n');
        return { kind: 'scalar', line, text: body + (header.includes('-') ? '' : '\n'), plain: false };
    }
    endLine() {
        if (this.take(LINE_END) === undefined)
            throw UNUSUAL;
        this.offset++;
        this.line++;
        this.skipBlankLines();
    }
    skipBlankLines() {
        for (; this.offset < this.text.length; this.line++) {
            this.indent = this.spacesAt(this.offset);
            this.offset += this.indent;
            const first = this.text[this.offset];
            if (first !== '\n' && first !== '#' && first !== undefined)
                return;
            this.offset = this.text.indexOf('\n', this.offset) + 1 || this.text.length;
        }
        this.indent = -1;
    }
    spacesAt(start) {
        let end = start;
        while (this.text.charCodeAt(end) === SPACE)
            end++;
        return end - start;
    }
    sees(pattern) {
        pattern.lastIndex = this.offset;
        return pattern.test(this.text);
    }
    take(pattern) {
        return this.sees(pattern) ? this.text.slice(this.offset, (this.offset = pattern.lastIndex)) : undefined;
    }
    count() {
        if (++this.values <= MAX_VALUES)
            return;
        const at = { file: this.file, line: this.line };
        throw new tree/* YamlLimitError */.r3(`The YAML document exceeds the limit of ${MAX_VALUES} values`, { at });
    }
}
/** A line break becomes a space, and an empty line a line break. Lines that stand further right have other rules. */
function fold(lines) {
    if (lines.some((line) => /^\s/.test(line)))
        throw UNUSUAL;
    return lines.map((line, index) => (line === '' ? '\n' : lines[index - 1] ? ` ${line}` : line)).join('');
}
function quick_parser_unescape(quoted) {
    if (quoted.startsWith("'"))
        return quoted.slice(1, -1).replaceAll("''", "'");
    try {
        return JSON.parse(quoted);
    }
    catch {
        // YAML has more escapes than JSON.
        throw UNUSUAL;
    }
}

;// CONCATENATED MODULE: ./src/core/yaml.ts





/** A control character other than a tab or a line break, or a byte that is not UTF-8. */
const UNREADABLE = /[\0-\x08\x0b\x0c\x0e-\x1f\ud800-\udfff]/u;
/** Reads one document as kubectl does. No error quotes the text: it may hold secrets. */
function readYaml(source, settings) {
    return documentOf(parseYaml(source, settings), settings, source.length);
}
/** The syntax of one document, for those who need to know how a value was written. */
function parseYaml(source, { file, holdsValues }) {
    const text = (0,core_text/* withoutMark */.E_)(source).replace(/\r\n?/g, '\n');
    checkCharacters(text, file);
    const library = new FullParser(file, holdsValues);
    return parseQuickly(text, file, library) ?? library.document(text);
}
/** The length of the text bounds how far its aliases may expand. */
function documentOf({ root, extraLine }, settings, textLength) {
    const { file, warn } = settings;
    const converter = new Converter(settings, textLength);
    const value = converter.convert(root, 0, '');
    if (extraLine !== undefined) {
        const at = { file, line: extraLine };
        if (settings.onlyDocument) {
            const hint = 'Separate documents with a "---" line, not with "...".';
            throw new problems/* UserError */.yo('A second YAML document starts here, which kubectl would drop in silence', { at, hint });
        }
        warn?.({ message: 'Only the first YAML document is read; this one is ignored', at });
    }
    const find = (path) => {
        let found = { line: root.line, node: root };
        let current = value;
        for (const step of path) {
            let pair;
            if (current instanceof Map) {
                pair = converter.origins.maps.get(current)?.get(String(step));
                current = current.get(String(step));
            }
            else if (Array.isArray(current)) {
                const item = converter.origins.lists.get(current)?.[Number(step)];
                pair = item && { key: item, value: item };
                current = current[Number(step)];
            }
            if (pair === undefined)
                return { line: found.line };
            found = { line: pair.key.line, node: pair.value };
        }
        return found;
    };
    const spellingOf = (path) => {
        const { node } = find(path);
        return node?.kind === 'scalar' ? node.text : undefined;
    };
    return {
        value,
        lineOf: (path) => find(path).line,
        lineOfKey: (map, key) => converter.origins.maps.get(map)?.get(key)?.key.line,
        spellingOf,
        holdsAnchor: (path) => holdsAnchor(find(path).node),
    };
}
function checkCharacters(text, file) {
    const offset = text.search(UNREADABLE);
    if (offset < 0)
        return;
    const cause = text.charCodeAt(offset) < 0x20 ? 'a control character' : 'bytes that are not UTF-8';
    throw new problems/* UserError */.yo(`Invalid YAML: this line holds ${cause}`, {
        at: { file, line: (0,core_text/* lineAt */.mh)(text, offset) },
        hint: 'Binary data belongs in YAML as base64.',
    });
}
function holdsAnchor(node) {
    if (node?.anchor !== undefined)
        return true;
    if (node?.kind === 'map')
        return node.pairs.some(({ value }) => holdsAnchor(value));
    return node?.kind === 'list' && node.items.some(holdsAnchor);
}


/***/ }),

/***/ 5502:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   d: () => (/* binding */ plainScalar),
/* harmony export */   x: () => (/* binding */ taggedScalar)
/* harmony export */ });
/* harmony import */ var _bytes_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(9596);

const TAG_PREFIX = 'tag:yaml.org,2002:';
/** `yes`, `Off`, `null` */
const WORD = /^(?:(y|yes|true|on)|(n|no|false|off)|null)$/i;
/** `0x1f`, `0644`, `-0b10` */
const PREFIXED_INTEGER = /^[-+]?0(?:x[\da-f]+|o?[0-7]+|b[01]+)$/i;
/** `12`, `.5`, `-1.e3` */
const DECIMAL = /^[-+]?(?:\.\d+|\d+(?:\.\d*)?)(?:e[-+]?\d+)?$/i;
const INFINITY = /^[-+]?\.(?:inf|Inf|INF)$/;
const NOT_A_NUMBER = /^\.(?:nan|NaN|NAN)$/;
const BASE64 = /^[A-Za-z\d+/]*={0,2}$/;
/** What an unquoted scalar means to kubectl: YAML 1.1, except that dates and `12:30` stay text. */
function plainScalar(text) {
    if (text === '' || text === '~')
        return null;
    const first = text.charAt(0);
    if ('0123456789+-.'.includes(first))
        return numberOf(text) ?? text;
    const word = text.length <= 5 ? WORD.exec(text) : null;
    if (word === null)
        return text;
    // "yes", "Yes" and "YES" count; "yEs" does not.
    const rest = text.slice(1);
    if (rest !== rest.toLowerCase() && text !== text.toUpperCase())
        return text;
    return word[1] !== undefined ? true : word[2] !== undefined ? false : null;
}
function numberOf(text) {
    if (INFINITY.test(text))
        return Infinity;
    if (NOT_A_NUMBER.test(text))
        return NaN;
    // After a leading dot, an underscore counts only between digits.
    const digits = text.replace(text.startsWith('.') ? /(?<=\d)_(?=\d)/g : /_/g, '');
    if (PREFIXED_INTEGER.test(digits)) {
        const unsigned = digits.replace(/^[-+]/, '').replace(/^0(?=\d)/, '0o');
        if (Number(unsigned) <= 2 ** 64) {
            const size = BigInt(unsigned);
            if (size < 2n ** 64n)
                return exact(digits.startsWith('-') ? -size : size);
        }
    }
    const value = DECIMAL.test(digits) ? Number(digits) : NaN;
    // A number that float64 cannot reach stays text, as a commit id like 12e4567 does.
    if (!Number.isFinite(value))
        return undefined;
    if (/[.e]/i.test(digits))
        return value;
    // A whole number has no negative zero.
    return Number.isSafeInteger(value) ? value + 0 : BigInt(digits);
}
function exact(whole) {
    return Number.isSafeInteger(Number(whole)) ? Number(whole) : whole;
}
/** A scalar with an explicit tag, or nothing when its text does not fit the tag. Unknown tags leave it text. */
function taggedScalar(text, tag) {
    const value = plainScalar(text);
    switch (tag.startsWith(TAG_PREFIX) ? tag.slice(TAG_PREFIX.length) : '') {
        case 'null':
            return value === null ? value : undefined;
        case 'bool':
            return typeof value === 'boolean' ? value : undefined;
        case 'int':
            return typeof value === 'bigint' || Number.isInteger(value) ? value : undefined;
        case 'float':
            return typeof value === 'bigint' || typeof value === 'number' ? Number(value) : undefined;
        case 'binary': {
            const letters = text.replace(/\s/g, '');
            return letters.length % 4 === 0 && BASE64.test(letters) ? (0,_bytes_js__WEBPACK_IMPORTED_MODULE_0__/* .fromBytes */ .uK)(Buffer.from(letters, 'base64')) : undefined;
        }
        default:
            return text;
    }
}


/***/ }),

/***/ 4323:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   ib: () => (/* binding */ emptyNode),
/* harmony export */   r3: () => (/* binding */ YamlLimitError),
/* harmony export */   xE: () => (/* binding */ nestingError)
/* harmony export */ });
/* harmony import */ var _limits_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(6419);
/* harmony import */ var _problems_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(8155);


function emptyNode(line) {
    return { kind: 'scalar', line, text: '', plain: true };
}
/** A file that costs too much, as against one that is merely broken. */
class YamlLimitError extends _problems_js__WEBPACK_IMPORTED_MODULE_1__/* .UserError */ .yo {
}
function nestingError(at) {
    return new YamlLimitError(`The YAML exceeds the limit of ${_limits_js__WEBPACK_IMPORTED_MODULE_0__/* .LIMITS */ .b.depth} levels of nesting`, { at });
}


/***/ }),

/***/ 202:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   F8: () => (/* binding */ groupOf),
/* harmony export */   HO: () => (/* binding */ hasGeneratedName),
/* harmony export */   QP: () => (/* binding */ typeOf),
/* harmony export */   TH: () => (/* binding */ idOf),
/* harmony export */   TN: () => (/* binding */ keyOf),
/* harmony export */   p4: () => (/* binding */ describeId)
/* harmony export */ });
/* harmony import */ var _core_json_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(6153);

function idOf(object) {
    return {
        apiVersion: (0,_core_json_js__WEBPACK_IMPORTED_MODULE_0__/* .textAt */ .$6)(object, 'apiVersion') ?? '',
        kind: (0,_core_json_js__WEBPACK_IMPORTED_MODULE_0__/* .textAt */ .$6)(object, 'kind') ?? '',
        namespace: (0,_core_json_js__WEBPACK_IMPORTED_MODULE_0__/* .textAt */ .$6)(object, 'metadata', 'namespace') || undefined,
        name: (0,_core_json_js__WEBPACK_IMPORTED_MODULE_0__/* .textAt */ .$6)(object, 'metadata', 'name') || `${(0,_core_json_js__WEBPACK_IMPORTED_MODULE_0__/* .textAt */ .$6)(object, 'metadata', 'generateName') ?? ''}*`,
    };
}
function hasGeneratedName(object) {
    return !(0,_core_json_js__WEBPACK_IMPORTED_MODULE_0__/* .textAt */ .$6)(object, 'metadata', 'name');
}
function groupOf({ apiVersion }) {
    return apiVersion.slice(0, Math.max(0, apiVersion.indexOf('/')));
}
/** `Deployment.apps`, `Secret`: a kind, told from its namesakes in other groups. */
function typeOf(id) {
    const group = groupOf(id);
    return group === '' ? id.kind : `${id.kind}.${group}`;
}
/** Equal for one object in any version of its API. */
function keyOf(id) {
    return `${typeOf(id)}/${id.namespace ?? ''}/${id.name}`;
}
/** `Deployment shop/api` */
function describeId({ kind, namespace, name }) {
    return `${kind} ${namespace === undefined ? '' : `${namespace}/`}${name}`;
}


/***/ }),

/***/ 1497:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   _l: () => (/* binding */ pathInside),
/* harmony export */   g$: () => (/* binding */ tooLarge),
/* harmony export */   my: () => (/* binding */ Disk)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(3024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__nccwpck_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(6760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__nccwpck_require__.n(node_path__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var _core_limits_js__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(6419);
/* harmony import */ var _core_problems_js__WEBPACK_IMPORTED_MODULE_3__ = __nccwpck_require__(8155);
/* harmony import */ var _core_suggest_js__WEBPACK_IMPORTED_MODULE_5__ = __nccwpck_require__(2085);
/* harmony import */ var _model_js__WEBPACK_IMPORTED_MODULE_4__ = __nccwpck_require__(5327);






/** `/dev/stdin`, and what a shell's `<(command)` gives: `/dev/fd/63` */
const STREAM = /^\/(?:dev\/stdin|(?:dev|proc\/self)\/fd\/(\d+))$/;
/** `.git`, and the names that Windows takes for it: `.GIT.`, `git~1` */
const GIT_FOLDER = /^(?:\.git[. ]*|git~\d)$/i;
const REASONS = {
    EACCES: 'permission denied',
    EPERM: 'permission denied',
    ELOOP: 'its symbolic links form a loop',
    ENAMETOOLONG: 'the name is too long',
    ERR_INVALID_ARG_VALUE: 'the name holds a null character',
};
/** Each "did you mean" looks through a whole folder. */
const MAX_HINTS = 20;
/** A stream can be read only once, and `diff` loads the repository twice. */
const streams = new Map();
function tooLarge(name) {
    return new _core_problems_js__WEBPACK_IMPORTED_MODULE_3__/* .UserError */ .yo(`${name} exceeds the limit of ${_core_limits_js__WEBPACK_IMPORTED_MODULE_2__/* .LIMITS */ .b.fileBytes / _core_limits_js__WEBPACK_IMPORTED_MODULE_2__/* .MIB */ .D} MiB for a file`);
}
/** `path` from `folder`, or undefined when it lies outside. */
function pathInside(folder, path) {
    // This is the common case, and `relative` is slow.
    if (path.startsWith(folder + node_path__WEBPACK_IMPORTED_MODULE_1__.sep))
        return path.slice(folder.length + 1);
    const inner = (0,node_path__WEBPACK_IMPORTED_MODULE_1__.relative)(folder, path);
    return inner === '..' || inner.startsWith(`..${node_path__WEBPACK_IMPORTED_MODULE_1__.sep}`) || (0,node_path__WEBPACK_IMPORTED_MODULE_1__.isAbsolute)(inner) ? undefined : inner;
}
/** Every local file is read through this class, which applies restricted mode and the size limit. Paths are absolute and normalised. */
class Disk {
    options;
    files = new Map();
    workspaces;
    bounds;
    hints = 0;
    constructor(options) {
        this.options = options;
        const { workspace, commitCopy, restricted } = options;
        this.workspaces = commitCopy ? [workspace, commitCopy.originalWorkspace] : [workspace];
        this.bounds = restricted ? this.workspaces.flatMap((folder) => [folder, node_fs__WEBPACK_IMPORTED_MODULE_0__.realpathSync.native(folder)]) : [];
    }
    /** How messages name a path. */
    nameOf(path) {
        for (const workspace of this.workspaces) {
            const inner = pathInside(workspace, path);
            if (inner !== undefined)
                return inner.replaceAll(node_path__WEBPACK_IMPORTED_MODULE_1__.sep, '/') || '.';
        }
        return this.options.commitCopy?.originalOf(path) ?? path;
    }
    /** Undefined when the path does not exist. */
    kindOf(path) {
        const stats = this.inspect(path)?.stats;
        return stats && (stats.isDirectory() ? 'folder' : 'file');
    }
    list(folder) {
        const found = this.inspect(folder);
        return found ? this.attempt(folder, () => (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.readdirSync)(found.actual, { withFileTypes: true })) : [];
    }
    read(path) {
        const file = this.files.get(path) ?? {
            name: (0,node_path__WEBPACK_IMPORTED_MODULE_1__.basename)(path),
            at: { file: this.nameOf(path) },
            bytes: this.bytesOf(path),
        };
        this.files.set(path, file);
        return file;
    }
    /** Of the files that have been read so far, in that order. */
    get filesWithCrlf() {
        return Array.from(this.files, ([path, file]) => ({ path, file })).filter(({ file }) => file.bytes.includes('\r\n'));
    }
    missing(path, what) {
        let neighbours = [];
        try {
            if (this.hints++ < MAX_HINTS)
                neighbours = this.list((0,node_path__WEBPACK_IMPORTED_MODULE_1__.dirname)(path)).map(({ name }) => name);
        }
        catch (error) {
            // A folder that we may not look into gives no hint.
            if (!(error instanceof _core_problems_js__WEBPACK_IMPORTED_MODULE_3__/* .UserError */ .yo))
                throw error;
        }
        return new _model_js__WEBPACK_IMPORTED_MODULE_4__/* .MissingFileError */ .H(`No such ${what}: ${this.nameOf(path)}`, {
            hint: (0,_core_suggest_js__WEBPACK_IMPORTED_MODULE_5__/* .didYouMean */ .a)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.basename)(path), neighbours),
        });
    }
    bytesOf(path) {
        const name = this.nameOf(path);
        const stream = STREAM.exec(path);
        if (stream !== null && !this.options.restricted) {
            const descriptor = Number(stream[1] ?? 0);
            const bytes = streams.get(descriptor) ?? this.attempt(path, () => readStream(path, descriptor));
            streams.set(descriptor, bytes);
            return bytes;
        }
        const found = this.inspect(path);
        if (found === undefined)
            throw this.missing(path, 'file');
        const { stats, actual } = found;
        if (stats.isDirectory())
            throw new _core_problems_js__WEBPACK_IMPORTED_MODULE_3__/* .UserError */ .yo(`${name} is a folder, where a file is needed`);
        // A pipe or a device might never end.
        if (!stats.isFile() && path !== '/dev/null')
            throw new _core_problems_js__WEBPACK_IMPORTED_MODULE_3__/* .UserError */ .yo(`${name} is a pipe, socket or device, not a file`);
        if (stats.size > _core_limits_js__WEBPACK_IMPORTED_MODULE_2__/* .LIMITS */ .b.fileBytes)
            throw tooLarge(name);
        return this.attempt(path, () => (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.readFileSync)(actual));
    }
    inspect(path) {
        const { restricted, commitCopy } = this.options;
        // Bounds are checked before the disk is asked, so that no error tells what exists outside them.
        if (restricted)
            this.checkBounds(path, path);
        return this.attempt(path, () => {
            const actual = commitCopy?.locate(path) ?? path;
            const stats = statIfThere(actual);
            if (stats && restricted)
                this.checkBounds(path, node_fs__WEBPACK_IMPORTED_MODULE_0__.realpathSync.native(actual));
            return stats && { actual, stats };
        });
    }
    checkBounds(path, reached) {
        const inner = this.bounds.map((folder) => pathInside(folder, reached)).find((each) => each !== undefined);
        if (inner !== undefined && !inner.split(node_path__WEBPACK_IMPORTED_MODULE_1__.sep).some((part) => GIT_FOLDER.test(part)))
            return;
        const fault = inner === undefined ? 'outside the workspace' : 'inside .git';
        const how = reached === path ? 'is' : 'leads through a symbolic link to a place';
        throw new _core_problems_js__WEBPACK_IMPORTED_MODULE_3__/* .UserError */ .yo(`${this.nameOf(path)} ${how} ${fault}, which restricted mode does not allow`);
    }
    attempt(path, work) {
        try {
            return work();
        }
        catch (error) {
            const { code } = error;
            if (code === undefined)
                throw error;
            throw new _core_problems_js__WEBPACK_IMPORTED_MODULE_3__/* .UserError */ .yo(`Cannot read ${this.nameOf(path)}: ${REASONS[code] ?? code}`);
        }
    }
}
function statIfThere(path) {
    try {
        return (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.statSync)(path, { throwIfNoEntry: false });
    }
    catch (error) {
        if (error.code === 'ENOTDIR')
            return undefined;
        throw error;
    }
}
function readStream(path, inherited) {
    // Standard input may be a socket, which cannot be opened by name.
    const descriptor = inherited === 0 ? 0 : (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.openSync)(path, 'r');
    const bytes = Buffer.allocUnsafe(_core_limits_js__WEBPACK_IMPORTED_MODULE_2__/* .LIMITS */ .b.fileBytes + 1);
    try {
        for (let length = 0; length < bytes.length;) {
            const count = readWhenReady(descriptor, bytes.subarray(length));
            if (count === 0)
                return bytes.subarray(0, length);
            length += count;
        }
        throw tooLarge(path);
    }
    finally {
        if (descriptor !== 0)
            (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.closeSync)(descriptor);
    }
}
function readWhenReady(descriptor, into) {
    for (;;) {
        try {
            return (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.readSync)(descriptor, into);
        }
        catch (error) {
            if (error.code !== 'EAGAIN')
                throw error;
            Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 10);
        }
    }
}


/***/ }),

/***/ 5992:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   Ct: () => (/* binding */ KUSTOMIZATION_FILES),
/* harmony export */   Fl: () => (/* binding */ isTemplate),
/* harmony export */   IS: () => (/* binding */ hasTemplateExtension),
/* harmony export */   Yc: () => (/* binding */ DEFAULT_FILES),
/* harmony export */   _F: () => (/* binding */ pinnedBytes),
/* harmony export */   _p: () => (/* binding */ packageHint),
/* harmony export */   w9: () => (/* binding */ sortFiles)
/* harmony export */ });
/* harmony import */ var _core_text_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(2020);

const DEFAULT_FILES = ['default.yml', 'default.yaml', 'default.json'];
const KUSTOMIZATION_FILES = ['kustomization.yaml', 'kustomization.yml', 'Kustomization'];
/** `app.yaml`, `app.json.njk` */
const TEMPLATE = /\.(?:ya?ml|json)(?:\.njk)?$/;
/** `_macros.njk` */
const PARTIAL = /^_.*\.njk$/s;
function hasTemplateExtension(name) {
    return TEMPLATE.test(name);
}
function isTemplate(name) {
    return hasTemplateExtension(name) && !PARTIAL.test(name) && !DEFAULT_FILES.includes(name);
}
/** Tells a folder's templates, whose order is kept, from its default files, and warns of near misses. */
function sortFiles(files, { engine, atOf, read, warn }) {
    for (const file of files) {
        const miss = nearMiss(file.name);
        if (miss !== undefined)
            warn({ ...miss, at: atOf(file) });
        const hint = packageHint(file.name);
        if (hint === undefined)
            continue;
        warn({ message: `${file.name} has no special meaning in this set`, at: atOf(file), hint, severity: 'notice' });
    }
    const candidates = DEFAULT_FILES.flatMap((wanted) => files.filter(({ name }) => name === wanted));
    const manifests = engine === 'none' ? candidates.filter((file) => isManifest(read(file))) : [];
    const templates = files.filter((file) => isTemplate(file.name) || manifests.includes(file));
    if (templates.length === 0) {
        warn({ message: 'This resource set has no templates', hint: 'Their names end in .yaml, .yml or .json.' });
    }
    return { templates, defaults: candidates.filter((file) => !manifests.includes(file)) };
}
/** Files that are taken as they are have no values, and a published folder may well call a manifest default.yaml. */
function isManifest({ bytes, at }) {
    return /\bapiVersion"?:/.test((0,_core_text_js__WEBPACK_IMPORTED_MODULE_0__/* .decodeText */ .g7)(bytes, at));
}
/** For a file that marks its folder as a chart or a kustomization. */
function packageHint(name) {
    if (name === 'Chart.yaml')
        return 'If the folder is a Helm chart, name it in the set as "helm: { chart: FOLDER }".';
    if (!KUSTOMIZATION_FILES.includes(name))
        return undefined;
    return 'If the folder is a kustomization, give its set "engine: kustomize".';
}
/** What a hash covers of one file of a folder tree. */
function pinnedBytes({ path, bytes }) {
    return [Buffer.from(`${path}\0${bytes.length}\0`), bytes];
}
function nearMiss(name) {
    const lower = name.toLowerCase();
    if (lower !== name && DEFAULT_FILES.includes(lower)) {
        return { message: `${name} is not read as the default values`, hint: `Rename it to ${lower}.` };
    }
    if (hasTemplateExtension(name) || PARTIAL.test(name))
        return undefined;
    if (hasTemplateExtension(lower)) {
        return { message: `${name} is not rendered: its extension is not in lower case`, hint: 'Rename it.' };
    }
    if (/(?:ya?ml|json)$/.test(name)) {
        const hint = 'Kontemplate rendered it. If it is a template, end its name in .yaml, .yml or .json.';
        return { message: `${name} is not rendered`, hint };
    }
    if (!/^[^.]+\.njk$/.test(name))
        return undefined;
    const hint = `Name it ${name.replace('.', '.yaml.')} to render it, or _${name} if it is only included.`;
    return { message: `${name} is not rendered`, hint };
}


/***/ }),

/***/ 2143:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {


// EXPORTS
__nccwpck_require__.d(__webpack_exports__, {
  r: () => (/* binding */ loadRepository)
});

// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __nccwpck_require__(6760);
// EXTERNAL MODULE: ./src/core/problems.ts
var core_problems = __nccwpck_require__(8155);
// EXTERNAL MODULE: ./src/core/yaml.ts + 6 modules
var yaml = __nccwpck_require__(5359);
// EXTERNAL MODULE: ./src/config/fields.ts
var config_fields = __nccwpck_require__(81);
// EXTERNAL MODULE: ./src/config/places.ts
var config_places = __nccwpck_require__(1640);
;// CONCATENATED MODULE: ./src/config/helm.ts

const HELM_FIELDS = [
    'chart',
    'repository',
    'version',
    'namespace',
    'release',
    'apiVersions',
    'valuesFiles',
    'values',
];
/** Where people who know Flux, Argo CD or Helm's own flags look for a field. */
const HELM_HINTS = {
    name: 'Write "chart" for the name of the chart, or "release" for that of the release.',
    repo: 'Did you mean "repository"?',
    url: 'Write "repository" for the URL of a repository, or "chart" for that of an archive.',
    releaseName: 'Did you mean "release"?',
    hash: '"hash" is a field of the set: move it out of "helm".',
};
/** The `helm` map of a set. What its texts mean is checked once their `${name}`s are filled in. */
function parseHelm(fields) {
    const field = (name) => {
        // YAML reads an unquoted version 1.10 as the number 1.1.
        const text = fields.literal(name)?.trim();
        return text ? { text, at: fields.atOf(name), takesValues: true } : undefined;
    };
    const chart = field('chart');
    if (chart === undefined) {
        const hint = 'Give a name together with "repository", an oci:// or git:: URL, the URL of an archive, or a path.';
        fields.fail('chart', 'is missing under "helm"', hint);
        return undefined;
    }
    const valuesFiles = fields.texts('valuesFiles', { orOne: true });
    if (valuesFiles.some(({ text }) => (0,config_places/* isUrl */.gU)(text.trim()))) {
        fields.fail('valuesFiles', 'must be paths, not URLs', 'Keep a copy of the file in the repository.');
    }
    return {
        at: fields.at,
        chart,
        repository: field('repository'),
        version: field('version'),
        namespace: field('namespace'),
        release: field('release'),
        apiVersions: fields.texts('apiVersions', { orOne: true }).map(({ text }) => text.trim()),
        valuesFiles: valuesFiles.map(({ text, at }) => ({ text: (0,config_places/* withSlashes */.sq)(text), at, takesValues: true })),
        values: fields.values('values'),
    };
}
/** `helm` with `fill` applied to each text that may hold a `${name}`. */
function fillChart(helm, fill) {
    const { chart, repository, version, namespace, release, valuesFiles } = helm;
    return {
        ...helm,
        chart: fill(chart),
        repository: repository && fill(repository),
        version: version && fill(version),
        namespace: namespace && fill(namespace),
        release: release && fill(release),
        valuesFiles: valuesFiles.map(fill),
    };
}

// EXTERNAL MODULE: ./src/config/keep-live.ts
var keep_live = __nccwpck_require__(4104);
;// CONCATENATED MODULE: ./src/config/added-fields.ts



/** `1.33`, `v1.33.2`, `v1.33.2-eks-4096722` */
const KUBERNETES_VERSION = /^v?(1\.(\d+)(?:\.\d+(?:[-+][\w.+-]+)?)?)$/;
function kubernetesOf(reading, fields) {
    if (isOtherData(reading, fields, 'kubernetes', 'a version such as "1.33"'))
        return undefined;
    // YAML reads an unquoted 1.30 as the number 1.3.
    const written = fields.literal('kubernetes');
    if (written === undefined)
        return undefined;
    const [, text, minor] = KUBERNETES_VERSION.exec(written.trim()) ?? [];
    if (text !== undefined)
        return { text, minor: Number(minor), at: fields.atOf('kubernetes') };
    if (!fields.holdsAnchor('kubernetes')) {
        fields.fail('kubernetes', `must be a version such as "1.33", but is ${JSON.stringify(written)}`);
    }
    return undefined;
}
function sopsOf(reading, fields) {
    if (isOtherData(reading, fields, 'sops', 'true or false'))
        return false;
    if (fields.holdsAnchor('sops'))
        return fields.nested('sops').value === true;
    return fields.choice('sops', ['true', 'false']) === 'true';
}
function keepLiveOf(reading, fields) {
    if (!fields.holdsAnchor('keepLive'))
        return (0,keep_live/* parseKeepLive */.zk)(reading, fields.list('keepLive'));
    if (!Array.isArray(fields.nested('keepLive').value))
        return [];
    return (0,keep_live/* parseKeepLive */.zk)(reading, fields.list('keepLive'));
}
function helmOf(reading, fields) {
    if (!fields.has('helm'))
        return undefined;
    const { value, path } = fields.nested('helm');
    const parse = (within) => {
        const map = value instanceof Map ? value : new Map();
        return parseHelm(new config_fields/* Fields */.C8(within, map, path, HELM_FIELDS, { hints: HELM_HINTS }));
    };
    const ownFiles = ['path', 'location'].find((name) => fields.has(name));
    if (!fields.holdsAnchor('helm')) {
        if (ownFiles)
            fields.fail(ownFiles, 'cannot stand beside "helm"', 'Name the chart with "chart" under "helm".');
        return parse(reading);
    }
    const faults = [];
    const warnings = [];
    const chart = parse({ ...reading, fail: (each) => faults.push(each), warn: (each) => warnings.push(each) });
    return chart && !ownFiles ? { ...chart, tentative: { faults, warnings } } : undefined;
}
/** Whether a field that takes a scalar holds a map or a list. */
function isOtherData(reading, fields, name, form) {
    const { value, at } = fields.nested(name);
    if (typeof value !== 'object' || value === null)
        return false;
    const message = `"${name}" is ignored, as it is ${(0,config_fields/* kindOf */.I)(value)}`;
    if (!fields.holdsAnchor(name))
        reading.warn({ message, at, hint: `The field takes ${form}.` });
    return true;
}

// EXTERNAL MODULE: ./src/core/options.ts
var options = __nccwpck_require__(3457);
;// CONCATENATED MODULE: ./src/config/engines.ts

/** A cluster file may also say that a set's files are no templates. */
const SET_ENGINES = [...options/* ENGINES */.ug, 'none', 'kustomize'];
/** The `engine` input chooses a template language, so it leaves alone the sets that have none. */
function engineOf(declared, input) {
    return input === 'auto' || declared === 'none' || declared === 'kustomize' ? declared : input;
}

;// CONCATENATED MODULE: ./src/config/field-names.ts
const TOP_FIELDS = [
    'context',
    'global',
    'import',
    'include',
    'engine',
    'merge',
    'inventory',
    'kubernetes',
    'sops',
    'keepLive',
];
const REMOTE_FIELDS = ['location', 'defaultValues', 'hash', 'maxAge'];
const SET_FIELDS = [
    'name',
    'path',
    'values',
    'args',
    'include',
    'engine',
    'needs',
    'keepLive',
    'helm',
    ...REMOTE_FIELDS,
];
const MERGES = ['replace', 'deep'];
const NEEDS_HINT = 'Write "needs" to name the sets that must be ready first.';
const CHART_HINT = 'The fields of a chart belong under "helm".';
const TOP_ADVICE = {
    added: ['kubernetes', 'sops', 'keepLive'],
    hints: {
        values: 'Values for every set belong under "global".',
        kubeVersion: 'Write "kubernetes" for the version of the cluster.',
        helm: 'A chart is a set: put "helm" into an item of "include".',
    },
};
const SET_ADVICE = {
    added: ['keepLive', 'helm'],
    hints: {
        dependsOn: NEEDS_HINT,
        depends: NEEDS_HINT,
        dependencies: NEEDS_HINT,
        requires: NEEDS_HINT,
        after: NEEDS_HINT,
        chart: CHART_HINT,
        repository: CHART_HINT,
        valuesFiles: CHART_HINT,
        kustomize: 'Write "engine: kustomize".',
    },
};

;// CONCATENATED MODULE: ./src/config/cluster-file.ts







const NOT_FOR_GROUPS = ['args', 'defaultValues', 'hash'];
const MAX_SETS = 20_000;
/** `90`, `10m`, `1h30m` */
const DURATION = /^(?:\d+|(?:\d+(?:\.\d+)?[smhd])+)$/;
const UNIT_SECONDS = { '': 1, s: 1, m: 60, h: 3600, d: 86_400 };
function parseClusterFile(text, file, warn) {
    const document = (0,yaml/* readYaml */.gM)(text, { file, warn, holdsValues: true });
    const { value } = document;
    if (!(value instanceof Map)) {
        throw new core_problems/* UserError */.yo(`A cluster file must be a map with an "include" list, but this one is ${(0,config_fields/* kindOf */.I)(value)}`, {
            at: { file, line: document.lineOf([]) },
        });
    }
    const problems = [];
    const reading = { document, file, warn, fail: (problem) => problems.push(problem) };
    const fields = new config_fields/* Fields */.C8(reading, value, [], TOP_FIELDS, TOP_ADVICE);
    const engine = fields.choice('engine', SET_ENGINES) ?? 'auto';
    const keepLive = keepLiveOf(reading, fields);
    const sets = [];
    for (const item of fields.list('include')) {
        declare(reading, item, { groups: [], engine, maxAgeMs: 0, keepLive }, sets);
    }
    const inventory = fields.text('inventory');
    const declaration = {
        at: { file },
        context: fields.text('context') || undefined,
        contextAt: fields.atOf('context'),
        inventory: inventory === undefined ? undefined : { text: inventory, at: fields.atOf('inventory'), takesValues: true },
        kubernetes: kubernetesOf(reading, fields),
        sops: sopsOf(reading, fields),
        deepMerge: fields.choice('merge', MERGES) === 'deep',
        imports: fields.texts('import', { orOne: true }).map(({ text, at }) => placeOf(text, at)),
        global: fields.values('global'),
        lineOfKey: document.lineOfKey,
        sets,
    };
    (0,core_problems/* throwIfAny */.MI)(problems);
    if (sets.length === 0) {
        throw new core_problems/* UserError */.yo('The cluster file includes no resource sets', {
            at: fields.atOf('include'),
            hint: 'List them under "include", each as "- name: FOLDER".',
        });
    }
    return declaration;
}
/** Adds a set, or all the sets of a group, to `sets`. YAML's limit on nesting also binds groups. */
function declare(reading, { value, path, at }, outer, sets) {
    if (!(value instanceof Map)) {
        const hint = 'Write it as "- name: FOLDER". A file of values belongs under "import".';
        return reading.fail({ message: `Each item of "include" must be a map, but this one is ${(0,config_fields/* kindOf */.I)(value)}`, at, hint });
    }
    const fields = new config_fields/* Fields */.C8(reading, value, path, SET_FIELDS, SET_ADVICE);
    const parent = outer.groups.at(-1);
    const written = fields.text('name') ?? '';
    const name = joinName(parent?.name ?? '', written);
    const own = ownPlaces(reading, fields, written);
    const places = own.map((place) => placeIn(parent?.place, place, fields));
    if (places.length === 0 && parent?.place !== undefined)
        places.push(parent.place);
    const values = fields.values('values');
    // As in Kontemplate, an empty "include" makes no group.
    const children = fields.list('include');
    const needs = fields.texts('needs', { orOne: true }).map(({ text, at }) => ({ pattern: text, at }));
    const inherited = {
        groups: outer.groups,
        engine: fields.choice('engine', SET_ENGINES) ?? outer.engine,
        maxAgeMs: maxAgeOf(fields) ?? outer.maxAgeMs,
        keepLive: [...outer.keepLive, ...keepLiveOf(reading, fields)],
    };
    const [place] = places;
    if (Math.max(name.length, place?.text.length ?? 0) > config_fields/* MAX_TEXT_LENGTH */.Gt) {
        throw new core_problems/* UserError */.yo(`With its groups', this name or path exceeds the limit of ${config_fields/* MAX_TEXT_LENGTH */.Gt} characters`, {
            at,
        });
    }
    if (children.length > 0) {
        checkGroup(reading, fields, { name, places });
        const groups = [...outer.groups, { name, at, place, values, needs }];
        for (const child of children)
            declare(reading, child, { ...inherited, groups }, sets);
        return;
    }
    if (place === undefined)
        return reading.fail({ message: 'This resource set has no "name"', at });
    if (own.length === 0)
        reading.warn({ message: 'This resource set has no "name", so it is its group\'s folder', at });
    if (sets.length === MAX_SETS) {
        throw new core_problems/* UserError */.yo(`The cluster file exceeds the limit of ${MAX_SETS} resource sets`, { at });
    }
    const defaultValues = fields.text('defaultValues');
    const hash = fields.literal('hash')?.trim().toLowerCase();
    const helm = helmOf(reading, fields);
    const isKustomizedChart = helm !== undefined && inherited.engine === 'kustomize';
    if (isKustomizedChart && fields.has('engine'))
        fields.fail('engine', 'cannot be kustomize beside "helm"');
    sets.push({
        ...inherited,
        // A chart's engine is that of its values files.
        engine: isKustomizedChart ? 'auto' : inherited.engine,
        helm,
        name: name || (0,config_places/* cleanName */.$t)(place.text) || '.',
        at,
        places,
        absolutePath: own.find(({ text }) => text !== place.text && (0,config_places/* isAbsolutePath */.Z1)(text))?.text,
        defaultValues: defaultValues ? placeOf(defaultValues, fields.atOf('defaultValues'), true) : undefined,
        values,
        needs,
        args: fields.texts('args').map(({ text }) => text),
        hash: hash === undefined ? undefined : { text: hash.replace(/^sha256:/, ''), at: fields.atOf('hash') },
    });
}
function joinName(parent, own) {
    if ((0,config_places/* isUrl */.gU)(own))
        return parent === '' ? (0,config_places/* cleanName */.$t)(own) : `${parent}/${(0,config_places/* cleanName */.$t)(own)}`;
    return (0,config_places/* cleanName */.$t)((0,config_places/* joinPlace */.sr)(parent, (0,config_places/* withSlashes */.sq)(own)));
}
function placeOf(written, at, takesValues = false) {
    const trimmed = written.trim();
    return (0,config_places/* isUrl */.gU)(trimmed) ? { text: trimmed, at, takesValues: true } : { text: (0,config_places/* withSlashes */.sq)(written), at, takesValues };
}
/** `location`, else `path`, else `name`. */
function ownPlaces(reading, fields, name) {
    const path = fields.text('path');
    if (fields.has('location')) {
        if (path)
            reading.warn({ message: '"path" is ignored beside "location"', at: fields.atOf('path') });
        const locations = fields.texts('location', { orOne: true });
        if (locations.length === 0 || locations.some(({ text }) => text.trim() === '')) {
            fields.fail('location', 'must be a URL, a list of URLs or a path');
        }
        return locations.map(({ text, at }) => placeOf(text, at, true));
    }
    if (path)
        return [placeOf(path, fields.atOf('path'))];
    return name === '' ? [] : [placeOf(name, fields.atOf('name'))];
}
function placeIn(parent, own, fields) {
    if (parent === undefined || (0,config_places/* isUrl */.gU)(own.text) || fields.has('location'))
        return own;
    return { text: (0,config_places/* joinPlace */.sr)(parent.text, own.text), at: own.at, takesValues: parent.takesValues };
}
function checkGroup(reading, fields, group) {
    if (group.places.length > 1)
        fields.fail('location', 'of a group must be one URL or path, not a list');
    const unused = fields.holdsAnchor('helm') ? NOT_FOR_GROUPS : [...NOT_FOR_GROUPS, 'helm'];
    for (const field of unused.filter((each) => fields.has(each))) {
        reading.warn({
            message: `"${field}" of a group is not used`,
            at: fields.atOf(field),
            set: group.name || undefined,
            hint: 'Move it to the sets in the group.',
        });
    }
}
function maxAgeOf(fields) {
    const text = fields.text('maxAge');
    if (text === undefined)
        return undefined;
    if (!DURATION.test(text)) {
        fields.fail('maxAge', `must be seconds or a duration such as 10m, 1h30m or 7d, but is ${JSON.stringify(text)}`);
    }
    const parts = [...text.matchAll(/([\d.]+)([smhd]?)/g)];
    return parts.reduce((total, [, amount, unit = '']) => total + Number(amount) * (UNIT_SECONDS[unit] ?? 0) * 1000, 0);
}

;// CONCATENATED MODULE: ./src/config/filters.ts

const SEVERAL_NAMES_HINT = 'Names are not separated by spaces. Give one a line, or repeat the flag on the command line.';
/** The sets that the filters leave, in the file's order. Exclude wins. */
async function selectSets({ sets, at }, names, { command, include, exclude, warn }) {
    const matching = async (kind, patterns) => {
        const matched = new Set();
        const misses = [];
        for (const pattern of patterns) {
            const found = await find(names, pattern);
            for (const set of found)
                matched.add(set);
            if (found.length > 0)
                continue;
            misses.push({
                message: `The ${kind} filter "${pattern}" matches no resource set`,
                at,
                hint: /\S\s+\S/.test(pattern) ? SEVERAL_NAMES_HINT : names.hintFor(pattern),
            });
        }
        return { matched, misses };
    };
    const included = await matching('include', include);
    if (include.length > 0 && included.matched.size === 0)
        throw new core_problems/* UserError */.yo(included.misses);
    const excluded = await matching('exclude', exclude);
    if (command === 'delete' && excluded.misses.length > 0) {
        const consequence = 'so nothing is deleted: it may be meant to spare one';
        throw new core_problems/* UserError */.yo(excluded.misses.map((miss) => ({ ...miss, message: `${miss.message}, ${consequence}` })));
    }
    for (const miss of [...included.misses, ...excluded.misses])
        warn(miss);
    const selected = sets.filter((set) => (include.length === 0 || included.matched.has(set)) && !excluded.matched.has(set));
    if (selected.length > 0)
        return selected;
    throw new core_problems/* UserError */.yo(`No resource set is selected: the exclude filter "${exclude.join(', ')}" leaves none`, { at });
}
/** `[database]` is a YAML list of one name where a set has that name, and else a glob for one letter. */
async function find(names, pattern) {
    const onlyItem = /^\[([^[\]]+)\]$/.exec(pattern)?.[1];
    const asList = onlyItem === undefined ? [] : await names.find(onlyItem);
    return asList.length > 0 ? asList : names.find(pattern);
}

// EXTERNAL MODULE: ./src/core/suggest.ts
var suggest = __nccwpck_require__(2085);
;// CONCATENATED MODULE: ./src/config/names.ts



/** `api-*`, `db-[12]`, `{api,worker}` */
const GLOB = /[*?[{]/;
/** Each glob is tried on every name, so the work grows with their product. */
const MAX_CHARACTERS_MATCHED = 20_000_000;
/** Finds sets by their own name, the name of a group above them, or a glob of either. */
class SetNames {
    byName = new Map();
    byGlob = new Map();
    charactersMatched = 0;
    constructor(sets) {
        for (const set of sets) {
            for (const name of new Set([...set.groups.map((group) => group.name), set.name])) {
                if (name === '')
                    continue;
                const found = this.byName.get(name) ?? [];
                found.push(set);
                this.byName.set(name, found);
            }
        }
    }
    async find(written) {
        const pattern = (0,config_places/* cleanName */.$t)(written.trim()) || written;
        const known = this.byName.get(pattern) ?? this.byName.get(written) ?? this.byGlob.get(pattern);
        if (known !== undefined || !GLOB.test(pattern))
            return known ?? [];
        for (const name of this.byName.keys())
            this.charactersMatched += name.length + pattern.length;
        if (this.charactersMatched > MAX_CHARACTERS_MATCHED) {
            throw new core_problems/* UserError */.yo(`The globs exceed the limit of ${MAX_CHARACTERS_MATCHED} characters to compare`);
        }
        const matches = (await Promise.all(/* import() */[__nccwpck_require__.e(475), __nccwpck_require__.e(334)]).then(__nccwpck_require__.bind(__nccwpck_require__, 3334))).globMatcher(pattern);
        const found = [...new Set([...this.byName].flatMap(([name, sets]) => (matches(name) ? sets : [])))];
        this.byGlob.set(pattern, found);
        return found;
    }
    hintFor(pattern) {
        const names = [...this.byName.keys()];
        const clean = (0,config_places/* cleanName */.$t)(pattern.trim());
        const related = names.find((name) => name.endsWith(`/${clean}`) || name.startsWith(`${clean}/`));
        if (related !== undefined)
            return `Did you mean "${related}"?`;
        const shown = names.slice(0, 10).join(', ') + (names.length > 10 ? ` and ${names.length - 10} more` : '');
        return (0,suggest/* didYouMean */.a)(clean, names) ?? `The cluster file has ${shown}.`;
    }
}

;// CONCATENATED MODULE: ./src/config/needs.ts

/** When a group needs a group, each set of the one is linked to each set of the other. */
const MAX_LINKS = 2_000_000;
/** Faults are capped because each one's hint searches all names. */
const MAX_FAULTS = 20;
/** Looks at all sets, selected or not, so that a filter cannot hide a fault. */
async function resolveNeeds(sets, names) {
    const graph = new Map();
    const faults = new Map();
    let links = 0;
    for (const set of sets) {
        const inherited = set.groups.flatMap(({ needs }) => needs);
        for (const [index, need] of [...inherited, ...set.needs].entries()) {
            let found = [];
            try {
                if (!faults.has(need) && faults.size < MAX_FAULTS)
                    found = await findNeeded(set, need, names);
            }
            catch (error) {
                faults.set(need, (0,core_problems/* problemsOf */.GW)(error, { at: need.at, set: set.name }));
            }
            links += found.length + 1;
            if (links > MAX_LINKS)
                throw new core_problems/* UserError */.yo(`"needs" exceeds the limit of ${MAX_LINKS} links`, { at: need.at });
            const needed = graph.get(set.name) ?? new Map();
            // A group or a glob may take in the set itself, and a group may need one of its own sets.
            const mayBeItself = found.some(({ name }) => name !== set.name) || index < inherited.length;
            for (const { name } of found)
                if (name !== set.name || !mayBeItself)
                    needed.set(name, need.at);
            graph.set(set.name, needed);
        }
    }
    (0,core_problems/* throwIfAny */.MI)([...faults.values()].flat());
    refuseCycles(graph);
    return graph;
}
/** The pattern is tried as a full name, then within the set's own group, then within the groups around that. */
async function findNeeded(set, { pattern }, names) {
    for (const candidate of [pattern, ...set.groups.map(({ name }) => `${name}/${pattern}`).reverse()]) {
        const found = await names.find(candidate);
        if (found.length > 0)
            return found;
    }
    throw new core_problems/* UserError */.yo(`"needs" names "${pattern}", which is no resource set`, { hint: names.hintFor(pattern) });
}
/** The search keeps a stack of its own, since a chain of `needs` may be too long for recursion. */
function refuseCycles(graph) {
    const states = new Map();
    const trail = [];
    const enter = (name) => {
        states.set(name, 'open');
        trail.push({ name, needs: (graph.get(name) ?? new Map()).entries() });
    };
    for (const start of graph.keys()) {
        if (!states.has(start))
            enter(start);
        for (let last = trail.at(-1); last !== undefined; last = trail.at(-1)) {
            const next = last.needs.next();
            if (next.done === true) {
                states.set(last.name, 'done');
                trail.pop();
                continue;
            }
            const [needed, at] = next.value;
            if (states.get(needed) === 'open') {
                const names = trail.map(({ name }) => name);
                const cycle = [...names.slice(names.indexOf(needed)), needed].join(' → ');
                throw new core_problems/* UserError */.yo(`"needs" forms a cycle: ${cycle}`, { at, set: last.name, hint: 'Remove one of them.' });
            }
            if (!states.has(needed))
                enter(needed);
        }
    }
}

// EXTERNAL MODULE: ./src/core/data.ts
var core_data = __nccwpck_require__(455);
// EXTERNAL MODULE: ./src/core/yaml/scalars.ts
var scalars = __nccwpck_require__(5502);
;// CONCATENATED MODULE: ./src/config/overrides.ts




/** `.tag`, `.example\.com/a`, `[0]`, `["example.com/a"]` */
const STEP = /\.((?:\\\.|[^.[\]])+)|\.?\[(?:(\d+)|"([^"]*)"|'([^']*)')\]/gy;
/** The `set` input: single nested values that replace those of every other source. */
class Overrides {
    overrides;
    constructor(assignments) {
        this.overrides = assignments.map(([name, text]) => ({ name, steps: stepsOf(name), text }));
    }
    /** Changes nothing in place. An override passes over values in which its parent does not exist. */
    applyTo(values) {
        return this.overrides.reduce((result, { steps, text }) => {
            const path = resolve(steps, result);
            return path === undefined ? result : replaced(result, path, typed(text, (0,core_data/* valueAt */.fK)(result, path)));
        }, values);
    }
    /** The values that the overrides gave, in their places among `values`, and nothing else. */
    sourceIn(values) {
        const paths = this.overrides.map(({ steps }) => resolve(steps, values)).filter((path) => path !== undefined);
        const given = paths.reduce((result, path) => replaced(result, path, (0,core_data/* valueAt */.fK)(values, path) ?? null), new Map());
        return { values: given, originOf: () => 'set', isInput: true };
    }
    /** Errors and notices for the overrides that do not fit these sets, whose first source is `set` itself. */
    check(sets) {
        return this.overrides.flatMap((override) => {
            const { name, steps } = override;
            if (steps.length === 0) {
                const hint = 'Write it as image.tag, hosts[0] or labels["example.com/tier"].';
                return [{ message: `${JSON.stringify(name)} in "set" is not the path of a value`, hint }];
            }
            const targets = sets.flatMap(({ values, sources }) => {
                const path = resolve(steps, values);
                return path === undefined
                    ? []
                    : [{ path, values, old: sources.slice(1).map((each) => (0,core_data/* valueAt */.fK)(each.values, path)) }];
            });
            const [first] = targets;
            if (first === undefined)
                return [missingParent(override, sets)];
            const replacedValues = targets.map(({ old }) => old.find((value) => value !== undefined));
            if (replacedValues.some((old) => old !== undefined))
                return replacedValues.flatMap((old) => mismatch(override, old));
            const siblings = (0,core_data/* valueAt */.fK)(first.values, first.path.slice(0, -1));
            const hint = siblings instanceof Map ? (0,suggest/* didYouMean */.a)(String(first.path.at(-1)), siblings.keys()) : undefined;
            return hint ? [{ message: `"set" adds "${name}", which replaces no value`, hint, severity: 'notice' }] : [];
        });
    }
}
function stepsOf(name) {
    const dotted = `.${name}`;
    const matches = [...dotted.matchAll(STEP)];
    if (matches.map(([step]) => step).join('') !== dotted)
        return [];
    return matches.map(([, key, ...bracketed]) => key?.replaceAll('\\.', '.') ?? bracketed.join(''));
}
/** The path that `steps` name in `data`, if its parent exists. A key that exists may have dots in it unescaped. */
function resolve(steps, data) {
    const [step, ...rest] = steps;
    if (step === undefined)
        return undefined;
    if (Array.isArray(data)) {
        if (!/^\d+$/.test(step) || Number(step) >= data.length)
            return undefined;
        const below = rest.length === 0 ? [] : resolve(rest, data[Number(step)]);
        return below && [Number(step), ...below];
    }
    if (!(data instanceof Map))
        return undefined;
    for (let count = 1; count <= steps.length; count++) {
        const key = steps.slice(0, count).join('.');
        const below = count === steps.length ? [] : resolve(steps.slice(count), data.get(key));
        if (below !== undefined && (data.has(key) || steps.length === 1))
            return [key, ...below];
    }
    return undefined;
}
function replaced(data, [step, ...rest], value) {
    if (step === undefined)
        return value;
    const inner = replaced((0,core_data/* valueAt */.fK)(data, [step]), rest, value);
    if (typeof step === 'string')
        return new Map(data instanceof Map ? data : []).set(step, inner);
    return Object.assign(Array.isArray(data) ? [...data] : [], { [step]: inner });
}
/** A number that would not print as it is written, such as the version 1.10, stays text. */
function typed(text, old) {
    const value = (0,scalars/* plainScalar */.d)(text);
    if (typeof old === 'boolean' && typeof value === 'boolean')
        return value;
    return isNumber(old) && isNumber(value) && String(value) === text && text !== 'NaN' ? value : text;
}
function isNumber(value) {
    return typeof value === 'number' || typeof value === 'bigint';
}
function mismatch({ name, text }, old) {
    const value = (0,scalars/* plainScalar */.d)(text);
    if (typeof old === 'boolean' && typeof value !== 'boolean') {
        // To a template, any text but the empty one is true.
        return [{ message: `"${name}" is a boolean, so "set" must give it true or false` }];
    }
    const isOtherKind = isNumber(old) ? !isNumber(value) : typeof old === 'object' && old !== null;
    if (old === undefined || !isOtherKind)
        return [];
    return [{ message: `"${name}" is ${(0,config_fields/* kindOf */.I)(old)}, and "set" replaces it with text`, severity: 'notice' }];
}
function missingParent({ name, steps }, sets) {
    const existsIn = (values, count) => {
        const path = resolve(steps.slice(0, count), values);
        return path !== undefined && (0,core_data/* valueAt */.fK)(values, path) !== undefined;
    };
    const known = steps.findIndex((_, index) => !sets.some(({ values }) => existsIn(values, index + 1)));
    const holders = sets.map(({ values }) => (0,core_data/* valueAt */.fK)(values, known === 0 ? [] : (resolve(steps.slice(0, known), values) ?? [''])));
    const holder = holders.find((each) => each !== undefined) ?? null;
    const above = steps.slice(0, known).join('.');
    const keys = new Set(holders.flatMap((each) => (each instanceof Map ? [...each.keys()] : [])));
    const cause = holder instanceof Map || Array.isArray(holder)
        ? `no selected resource set has the value "${steps.slice(0, known + 1).join('.')}"`
        : `"${above}" is ${(0,config_fields/* kindOf */.I)(holder)}, not a map`;
    return { message: `"set" cannot replace "${name}": ${cause}`, hint: (0,suggest/* didYouMean */.a)(steps[known] ?? '', keys) };
}

// EXTERNAL MODULE: ./src/config/values.ts
var config_values = __nccwpck_require__(3750);
;// CONCATENATED MODULE: ./src/config/precedence.ts


/**
 * Which value wins. From weakest to strongest: a set's default file, the imports in their order, `global`, the groups
 * from outer to inner, the set's `values`, `vars`, `secret-vars`, and `set`.
 */
class Precedence {
    declaration;
    overrides;
    merger;
    inputs;
    imports = [];
    imported = new Map();
    sharedLayer;
    constructor(declaration, { vars, secretVars, set }) {
        this.declaration = declaration;
        this.merger = new config_values/* Merger */.n(declaration.deepMerge);
        this.overrides = new Overrides(set);
        this.inputs = [
            { values: new Map(vars), originOf: () => 'vars', isInput: true },
            { values: new Map(secretVars), originOf: () => 'secret-vars', isInput: true },
        ];
    }
    get isExhausted() {
        return this.merger.isExhausted;
    }
    addImport(file) {
        this.imports.push(file);
        this.imported = this.merger.merge(this.imported, file.values);
        this.sharedLayer = undefined;
    }
    /** What belongs to no set, with the imports so far. An import's URL and the inventory's name use it. */
    ofCluster() {
        return this.merge([this.shared()]);
    }
    ofSet(set, defaults) {
        const { at, global, lineOfKey } = this.declaration;
        const layers = [this.shared(), ...set.groups, set];
        const originOf = (map, key) => `${at.file}:${lineOfKey(map, key)}`;
        const inClusterFile = [{ values: global }, ...set.groups, set].map((part) => ({ values: part.values, originOf }));
        const fromDefaults = defaults === undefined ? [] : [defaults];
        const values = this.merge([...fromDefaults, ...layers]);
        const inputs = [...this.inputs, this.overrides.sourceIn(values)];
        return {
            values,
            layers: layers.toReversed(),
            sources: [...fromDefaults, ...this.imports, ...inClusterFile, ...inputs].reverse(),
        };
    }
    shared() {
        return (this.sharedLayer ??= { values: this.merger.merge(this.imported, this.declaration.global) });
    }
    merge(layers) {
        return this.overrides.applyTo(this.merger.merge(...[...layers, ...this.inputs].map(({ values }) => values)));
    }
}

// EXTERNAL MODULE: ./src/core/advice.ts
var core_advice = __nccwpck_require__(7699);
// EXTERNAL MODULE: ./src/core/parallel.ts
var parallel = __nccwpck_require__(2112);
// EXTERNAL MODULE: ./src/core/text.ts
var core_text = __nccwpck_require__(2020);
// EXTERNAL MODULE: ./src/sources/disk.ts
var sources_disk = __nccwpck_require__(1497);
;// CONCATENATED MODULE: ./src/sources/input-advice.ts


/** Notices for `vars` and `secret-vars` that do not do what they seem to. */
function adviceOnInputs(options, sets) {
    const inputs = [
        ...Array.from(options.vars, ([name, text]) => ({ name, text, input: 'vars' })),
        ...Array.from(options.secretVars, ([name, text]) => ({ name, text, input: 'secret-vars' })),
    ];
    if (inputs.length === 0)
        return [];
    const written = [
        ...new Set(sets.flatMap(({ sources }) => sources.filter(({ isInput }) => !isInput).map(({ values }) => values))),
    ];
    const valuesNamed = (name) => written.flatMap((values) => (values.has(name) ? [values.get(name) ?? null] : []));
    const templates = [...new Set(sets.flatMap((set) => set.templates))];
    const isMentioned = (text) => templates.some(({ bytes }) => bytes.includes(text));
    const adviceOn = (name, text, input) => {
        const subject = `"${name}" in "${input}"`;
        if (input === 'secret-vars' && text === '') {
            const hint = 'An unset shell variable gives an empty text, and so does a GitHub secret that this job does not get.';
            return { message: `The value of "${name}" in input "secret-vars" is empty`, hint };
        }
        const replaced = valuesNamed(name);
        if (replaced.some((value) => typeof value === 'boolean') && ((0,scalars/* plainScalar */.d)(text) === false || text === '0')) {
            const message = `${subject} replaces a boolean with text, and to a template any text is true`;
            return { message, hint: 'Give it in "set", which keeps the type.' };
        }
        if (replaced.length > 0)
            return undefined;
        const [first = '', ...below] = name.split(/[.[]/);
        if (below.length > 0 && valuesNamed(first).some((value) => typeof value === 'object' && value !== null)) {
            const message = `${subject} is one name with a dot in it, and changes nothing inside "${first}"`;
            return isMentioned(`"${name}"`) ? undefined : { message, hint: 'Give it in "set" to replace a nested value.' };
        }
        const near = (0,suggest/* didYouMean */.a)(name, new Set(written.flatMap((values) => [...values.keys()])));
        const isUsed = () => templates.some(({ bytes }) => bytes.includes(name) && wordsOf(bytes).has(name));
        return near === undefined || isUsed()
            ? undefined
            : { message: `${subject} replaces no value, and no template names it`, hint: near };
    };
    return inputs.flatMap(({ name, text, input }) => {
        const advice = adviceOn(name, text, input);
        return advice === undefined ? [] : [{ ...advice, severity: 'notice' }];
    });
}
function wordsOf(bytes) {
    const text = bytes.toString();
    // A name may have dashes and dots in it if it stands in quotes.
    return new Set([...(text.match(/[\p{L}\p{N}_]+/gu) ?? []), ...(text.match(/(?<=["'`])[^\s"'`]+(?=["'`])/g) ?? [])]);
}

// EXTERNAL MODULE: ./src/sources/local.ts
var local = __nccwpck_require__(9765);
// EXTERNAL MODULE: ./src/sources/remote/access.ts
var remote_access = __nccwpck_require__(7475);
;// CONCATENATED MODULE: ./src/sources/sources.ts






/** Reads what a cluster file names, from the disk or from afar. */
class Sources {
    settings;
    remote;
    constructor(settings) {
        this.settings = settings;
    }
    async readFile(written, values) {
        const place = this.fill(written, values);
        return (0,config_places/* isUrl */.gU)(place.text) ? (await this.connect()).readFile(place) : this.readLocalFile(place);
    }
    async readSet(set, values, warn) {
        const helm = this.chartOf(set, warn);
        if (helm !== undefined || set.engine === 'kustomize')
            return this.readPackage({ ...set, helm }, values, warn);
        const places = set.places.map((place) => this.fill(place, values));
        const defaultValues = set.defaultValues && this.fill(set.defaultValues, values);
        const local = {
            contents: this.readLocalPlaces({ ...set, places }, warn),
            defaults: defaultValues && !(0,config_places/* isUrl */.gU)(defaultValues.text) ? this.readLocalFile(defaultValues) : undefined,
        };
        const { templates, defaults, remote, readFile } = local.contents && set.hash === undefined && !(0,config_places/* isUrl */.gU)(defaultValues?.text ?? '')
            ? { ...local.contents, defaults: local.defaults ? [local.defaults] : local.contents.defaults }
            : await (await this.connect()).readSet({ ...set, places, defaultValues }, local, warn);
        const forgiving = !remote && defaultValues === undefined;
        return { templates, remote, readFile, defaults: { files: defaults, forgiving } };
    }
    chartOf(set, warn) {
        const { helm } = set;
        if (helm?.tentative === undefined)
            return helm;
        if ((0,local/* hasOwnTemplates */.Cc)(set, this.settings.disk, this.settings.folder)) {
            const message = '"helm" is taken as a place for an anchor, as the set has templates of its own';
            warn({
                message,
                at: helm.at,
                hint: 'Rename it to "x-helm", or give the chart a set of its own.',
                severity: 'notice',
            });
            return undefined;
        }
        (0,core_problems/* throwIfAny */.MI)(helm.tentative.faults);
        for (const warning of helm.tentative.warnings)
            warn(warning);
        return helm;
    }
    async readPackage(set, values, warn) {
        const { helm } = set;
        if (this.settings.options.restricted) {
            throw new core_problems/* UserError */.yo(`Restricted mode does not allow ${helm ? 'charts' : 'kustomizations'}`, {
                at: helm?.at,
                hint: 'Exclude the set from this run.',
            });
        }
        const fill = (place) => this.fill(place, values);
        const defaultValues = set.defaultValues && fill(set.defaultValues);
        if (defaultValues && (0,config_places/* isUrl */.gU)(defaultValues.text)) {
            throw new core_problems/* UserError */.yo('"defaultValues" of this kind of set must be a path, not a URL', { at: defaultValues.at });
        }
        const defaults = { files: defaultValues ? [this.readLocalFile(defaultValues)] : [], forgiving: false };
        const { readPackage } = await __nccwpck_require__.e(/* import() */ 175).then(__nccwpck_require__.bind(__nccwpck_require__, 4175));
        const filled = helm ? { ...set, helm: fillChart(helm, fill) } : { ...set, places: set.places.map(fill) };
        return { ...(await readPackage(filled, { ...this.settings, remote: await this.connect() }, warn)), defaults };
    }
    fill(place, values) {
        const text = (0,config_values/* interpolate */.GW)(place, values);
        if ((0,config_places/* isUrl */.gU)(text) && this.settings.options.restricted) {
            throw new core_problems/* UserError */.yo(`Restricted mode does not allow remote files: ${(0,config_places/* splitLogin */.sv)(text).bare}`, {
                at: place.at,
                hint: 'Keep a copy in the repository, or exclude the set from this run.',
            });
        }
        return { ...place, text };
    }
    readLocalPlaces({ places, absolutePath, engine }, warn) {
        const place = places.find(({ text }) => !(0,config_places/* isUrl */.gU)(text));
        if (place === undefined)
            return undefined;
        if (places.length > 1)
            throw new core_problems/* UserError */.yo('A list under "location" holds only URLs', { at: place.at });
        const { disk, folder } = this.settings;
        const path = (0,external_node_path_.resolve)(folder, place.text);
        return (0,local/* readLocalSet */.sH)(disk, absolutePath && !disk.kindOf(path) ? (0,external_node_path_.resolve)(absolutePath) : path, engine, warn);
    }
    readLocalFile({ text, at }) {
        try {
            return this.settings.disk.read((0,external_node_path_.resolve)(this.settings.folder, text));
        }
        catch (error) {
            throw new core_problems/* UserError */.yo((0,core_problems/* problemsOf */.GW)(error, { at }));
        }
    }
    connect() {
        this.remote ??= Promise.all(/* import() */[__nccwpck_require__.e(878), __nccwpck_require__.e(283), __nccwpck_require__.e(431)]).then(__nccwpck_require__.bind(__nccwpck_require__, 9431)).then(({ Remote }) => new Remote(this.settings));
        return this.remote;
    }
}

// EXTERNAL MODULE: ./src/core/yaml/tree.ts
var tree = __nccwpck_require__(4323);
// EXTERNAL MODULE: ./src/sources/sops/detect.ts
var detect = __nccwpck_require__(9405);
;// CONCATENATED MODULE: ./src/sources/value-files.ts





/** `password: ENC[AES256_GCM,…`, at the top of a file or one level down. */
const ENCRYPTED_VALUE = /^\s{0,4}"?[\w.-]+"?: "?ENC\[AES256_GCM,/m;
/** Makes values of files, and decrypts those of SOPS. A file that many sets use is read, and warned of, once. */
class ValueFiles {
    settings;
    defaults = new Map();
    manifests = new Map();
    opener;
    constructor(settings) {
        this.settings = settings;
    }
    async readImport(file) {
        const text = (0,core_text/* decodeText */.g7)(file.bytes, file.at);
        return (await this.readEncrypted(text, file)) ?? (0,config_values/* readValues */.N$)(text, file.at, this.settings.warn);
    }
    /** The first of a set's default files that can be read. */
    async readDefaults({ files, forgiving }, warn) {
        for (const [index, file] of files.entries()) {
            const read = this.defaults.get(file) ?? this.readDefault(file, { files: files.slice(index + 1), forgiving }, warn);
            this.defaults.set(file, read);
            const values = await read;
            if (values !== undefined)
                return values;
        }
        return undefined;
    }
    /** A manifest or a chart's values file, with its content if it is encrypted. */
    openManifest(file) {
        if (!this.settings.decrypts)
            return file;
        const opened = this.manifests.get(file) ?? this.decryptManifest(file);
        this.manifests.set(file, opened);
        return opened;
    }
    async readDefault(file, others, warn) {
        const text = (0,core_text/* decodeText */.g7)(file.bytes, file.at);
        const encrypted = await this.readEncrypted(text, file);
        try {
            const values = encrypted ?? (0,config_values/* readValues */.N$)(text, file.at, warn);
            for (const { name, at } of others.files) {
                warn({ message: `${name} is ignored, as ${file.name} holds the default values`, at });
            }
            return values;
        }
        catch (error) {
            // Kontemplate passes over a broken default file, and takes the next.
            if (!others.forgiving || error instanceof tree/* YamlLimitError */.r3)
                throw error;
            for (const problem of (0,core_problems/* problemsOf */.GW)(error))
                warn({ ...problem, message: `${file.name} is ignored. ${problem.message}` });
            return undefined;
        }
    }
    async readEncrypted(text, { at }) {
        const { decrypts, warn } = this.settings;
        if (!(0,detect/* looksEncrypted */.J6)(text) && !ENCRYPTED_VALUE.test(text))
            return undefined;
        if (!decrypts) {
            const message = 'This file is encrypted with SOPS, and its values are used as ciphertext';
            if ((0,detect/* looksEncrypted */.J6)(text))
                warn({ message, at, hint: 'Add "sops: true" to the cluster file.', severity: 'notice' });
            return undefined;
        }
        const file = await (await this.load()).open(text, at, { isManifest: false });
        if (file === undefined && ENCRYPTED_VALUE.test(text)) {
            throw new core_problems/* UserError */.yo('This file has encrypted values, but not the "sops" map that is needed to decrypt them', {
                at,
            });
        }
        if (file === undefined)
            return undefined;
        const { documentsOf } = await __nccwpck_require__.e(/* import() */ 957).then(__nccwpck_require__.bind(__nccwpck_require__, 5338));
        const [, second] = file.documents;
        if (second)
            warn({ message: 'Only the first YAML document is read; this one is ignored', at: { ...at, line: second.line } });
        const valuesWith = (standIn) => (0,config_values/* sourceOf */.vz)(documentsOf(file, standIn)[0], at);
        const withStandIns = [];
        return { ...valuesWith(), sops: { file, with: (standIn) => (withStandIns[standIn] ??= valuesWith(standIn)) } };
    }
    async decryptManifest(source) {
        const text = (0,core_text/* decodeText */.g7)(source.bytes, source.at);
        const file = (0,detect/* looksEncrypted */.J6)(text)
            ? await (await this.load()).open(text, source.at, { isManifest: true })
            : undefined;
        if (file === undefined)
            return source;
        const { contentOf } = await __nccwpck_require__.e(/* import() */ 957).then(__nccwpck_require__.bind(__nccwpck_require__, 5338));
        const contentWith = (standIn) => ({ ...source, content: contentOf(file, standIn) });
        return { ...source, content: contentOf(file), sops: { file, with: contentWith } };
    }
    load() {
        return (this.opener ??= __nccwpck_require__.e(/* import() */ 933).then(__nccwpck_require__.bind(__nccwpck_require__, 3933)).then(({ SopsOpener }) => new SopsOpener(this.settings)));
    }
}

;// CONCATENATED MODULE: ./src/sources/load.ts



















const CONCURRENCY = 32;
/** Reads the cluster file and all that its selected sets need. Throws only when no set can be loaded. */
async function loadRepository(options, { warn, secrets }) {
    for (const secret of options.secretVars.values())
        secrets.addValue(secret);
    const access = new remote_access/* Access */.vs(options, secrets);
    const disk = new sources_disk/* Disk */.my(options);
    const path = (0,external_node_path_.resolve)(options.workspace, (0,config_places/* withSlashes */.sq)(options.clusterFile));
    const folder = (0,external_node_path_.dirname)(path);
    const { bytes, at } = disk.read(path);
    const declaration = parseClusterFile((0,core_text/* decodeText */.g7)(bytes, at), at.file, warn);
    const names = new SetNames(declaration.sets);
    const needs = await resolveNeeds(declaration.sets, names);
    const selected = await selectSets(declaration, names, { ...options, warn });
    const selectedNames = new Set(selected.map(({ name }) => name));
    (0,local/* warnOfGroupFiles */.it)(declaration, selected, { disk, folder, warn });
    const sources = new Sources({ options, disk, folder, access, secrets, warn });
    const valueFiles = new ValueFiles({ options, secrets, warn, decrypts: declaration.sops });
    const precedence = new Precedence(declaration, options);
    const imports = await readImports(declaration, { sources, valueFiles, precedence });
    const inventory = declaration.inventory && (0,config_values/* inventoryName */.mu)(declaration.inventory, precedence.ofCluster());
    const results = await (0,parallel/* mapParallel */.E)(selected, CONCURRENCY, async (declared) => {
        const set = {
            name: declared.name,
            at: declared.at,
            engine: engineOf(declared.engine, options.engine),
            args: declared.args,
            keepLive: declared.keepLive,
            needs: [...(needs.get(declared.name)?.keys() ?? [])].filter((name) => selectedNames.has(name)),
        };
        // The warnings are held back, so that their order does not depend on which server answers first.
        const warnings = [];
        const context = { at: declared.places[0]?.at, set: set.name };
        const warnOfSet = (problem) => warnings.push({ ...context, ...problem });
        try {
            const given = precedence.ofSet(declared);
            const { defaults: candidates, ...files } = await sources.readSet(declared, given.values, warnOfSet);
            const defaults = await valueFiles.readDefaults(candidates, warnOfSet);
            const templates = await Promise.all(files.templates.map((file) => valueFiles.openManifest(file)));
            const loaded = {
                ...files,
                ...(defaults === undefined ? given : precedence.ofSet(declared, defaults)),
                set,
                templates,
                folder: files.remote ? undefined : folder,
                sopsFiles: [...imports, defaults, ...templates].flatMap((each) => each?.sops?.file ?? []),
            };
            return { set, warnings, ingredients: [{ loaded, declared, defaults }], problems: [] };
        }
        catch (error) {
            if (precedence.isExhausted)
                throw error;
            return { set, warnings, ingredients: [], problems: (0,core_problems/* problemsOf */.GW)(error, context) };
        }
    });
    for (const warning of results.flatMap(({ warnings }) => warnings))
        warn(warning);
    const ingredients = results.flatMap((result) => result.ingredients);
    const sets = ingredients.map(({ loaded }) => loaded);
    const problems = results.flatMap((result) => result.problems);
    // The inputs are meant for the head, and a set that did not load may be the one that they fit.
    if (problems.length === 0 && options.commitCopy === undefined) {
        const advice = new core_advice/* Advice */.Z();
        for (const each of [...precedence.overrides.check(sets), ...adviceOnInputs(options, sets)])
            advice.warn(each);
        advice.notices.forEach(warn);
        (0,core_problems/* throwIfAny */.MI)(advice.warnings);
    }
    const { context, contextAt, kubernetes, sops } = declaration;
    const encrypted = [...new Set(sets.flatMap(({ sopsFiles }) => sopsFiles))].map(({ summary }) => summary);
    return {
        cluster: { at, context, contextAt, inventory, kubernetes, sops, encrypted, sets: results.map(({ set }) => set) },
        sets,
        problems,
        disk,
        vary: ({ standIn, secretVars = options.secretVars }) => {
            const varied = (file) => standIn === undefined ? file : (file.sops?.with(standIn) ?? file);
            const again = new Precedence(declaration, { ...options, secretVars });
            for (const file of imports)
                again.addImport(varied(file));
            return ingredients.map(({ loaded, declared, defaults }) => ({
                ...loaded,
                ...again.ofSet(declared, defaults && varied(defaults)),
                templates: loaded.templates.map(varied),
            }));
        },
    };
}
/** Reads them in order, because an import's URL may use what is known before it. */
async function readImports({ imports }, { sources, valueFiles, precedence }) {
    const files = [];
    const problems = [];
    for (const place of imports) {
        try {
            const file = await valueFiles.readImport(await sources.readFile(place, precedence.ofCluster()));
            precedence.addImport(file);
            files.push(file);
        }
        catch (error) {
            problems.push(...(0,core_problems/* problemsOf */.GW)(error, { at: place.at }));
        }
    }
    (0,core_problems/* throwIfAny */.MI)(problems);
    return files;
}


/***/ }),

/***/ 9765:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   Cc: () => (/* binding */ hasOwnTemplates),
/* harmony export */   it: () => (/* binding */ warnOfGroupFiles),
/* harmony export */   q2: () => (/* binding */ fileReader),
/* harmony export */   sH: () => (/* binding */ readLocalSet)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(6760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__nccwpck_require__.n(node_path__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _config_places_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(1640);
/* harmony import */ var _core_bytes_js__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(9596);
/* harmony import */ var _core_problems_js__WEBPACK_IMPORTED_MODULE_3__ = __nccwpck_require__(8155);
/* harmony import */ var _folder_js__WEBPACK_IMPORTED_MODULE_4__ = __nccwpck_require__(5992);





/** A set that is a folder or one file. */
function readLocalSet(disk, path, engine, warn) {
    const kind = disk.kindOf(path);
    if (kind === undefined)
        throw disk.missing(path, 'folder or file');
    const folder = kind === 'folder' ? path : (0,node_path__WEBPACK_IMPORTED_MODULE_0__.dirname)(path);
    const { templates, defaults } = kind === 'folder' ? readFolder(disk, path, engine, warn) : { templates: [disk.read(path)], defaults: [] };
    const pinned = templates.map(({ bytes }) => bytes);
    return { templates, defaults, pinned, remote: false, readFile: fileReader(disk, folder, path) };
}
/** Reads the files that the templates in `folder` insert. */
function fileReader(disk, folder, setPath = folder) {
    return (written) => {
        const wanted = (0,_config_places_js__WEBPACK_IMPORTED_MODULE_1__/* .withSlashes */ .sq)(written);
        const natural = (0,node_path__WEBPACK_IMPORTED_MODULE_0__.resolve)(folder, wanted);
        // Kontemplate appends to the set's path, even if that is a file or the name is absolute.
        const appended = (0,node_path__WEBPACK_IMPORTED_MODULE_0__.resolve)((0,node_path__WEBPACK_IMPORTED_MODULE_0__.join)(setPath, wanted));
        return disk.read(appended !== natural && disk.kindOf(appended) === 'file' ? appended : natural);
    };
}
/** Whether there are templates at the set's own path, besides the files that its `helm` map names. */
function hasOwnTemplates({ places: [place], helm }, disk, folder) {
    if (place === undefined || (0,_config_places_js__WEBPACK_IMPORTED_MODULE_1__/* .isUrl */ .gU)(place.text))
        return true;
    const path = (0,node_path__WEBPACK_IMPORTED_MODULE_0__.resolve)(folder, place.text);
    const named = [helm?.chart ?? [], ...(helm?.valuesFiles ?? [])].flat().map(({ text }) => (0,node_path__WEBPACK_IMPORTED_MODULE_0__.resolve)(folder, text));
    // The folder of a chart's values files often has those of other clusters too.
    if (named.some((each) => each === path || (0,node_path__WEBPACK_IMPORTED_MODULE_0__.dirname)(each) === path))
        return false;
    return disk.kindOf(path) === 'file' || filesIn(disk, path).some(_folder_js__WEBPACK_IMPORTED_MODULE_4__/* .isTemplate */ .Fl);
}
function readFolder(disk, folder, engine, warn) {
    const entries = disk.list(folder).filter((entry) => !entry.isDirectory());
    entries.sort((a, b) => (0,_core_bytes_js__WEBPACK_IMPORTED_MODULE_2__/* .compareBytes */ .Xo)(a.name, b.name));
    const sorted = (0,_folder_js__WEBPACK_IMPORTED_MODULE_4__/* .sortFiles */ .w9)(entries, {
        engine,
        atOf: ({ name }) => ({ file: disk.nameOf((0,node_path__WEBPACK_IMPORTED_MODULE_0__.join)(folder, name)) }),
        read: ({ name }) => disk.read((0,node_path__WEBPACK_IMPORTED_MODULE_0__.join)(folder, name)),
        warn,
    });
    const problems = [];
    const readAll = (chosen) => chosen.flatMap((entry) => {
        const path = (0,node_path__WEBPACK_IMPORTED_MODULE_0__.join)(folder, entry.name);
        try {
            return entry.isSymbolicLink() && disk.kindOf(path) === 'folder' ? [] : [disk.read(path)];
        }
        catch (error) {
            problems.push(...(0,_core_problems_js__WEBPACK_IMPORTED_MODULE_3__/* .problemsOf */ .GW)(error));
            return [];
        }
    });
    const files = { templates: readAll(sorted.templates), defaults: readAll(sorted.defaults) };
    (0,_core_problems_js__WEBPACK_IMPORTED_MODULE_3__/* .throwIfAny */ .MI)(problems);
    return files;
}
/** A group's own files are not used, which surprises whoever put one there. */
function warnOfGroupFiles({ sets, imports }, selected, { disk, folder, warn }) {
    const groups = new Set(selected.flatMap((set) => set.groups));
    if (groups.size === 0)
        return;
    const namedBy = ({ places, defaultValues, helm }) => [...places, defaultValues ?? [], ...(helm?.valuesFiles ?? [])].flat();
    const named = [...imports, ...sets.flatMap(namedBy)];
    const used = new Set([folder, ...named.map(({ text }) => (0,node_path__WEBPACK_IMPORTED_MODULE_0__.resolve)(folder, text))]);
    for (const { name, place, at } of groups) {
        if (place === undefined || (0,_config_places_js__WEBPACK_IMPORTED_MODULE_1__/* .isUrl */ .gU)(place.text))
            continue;
        const path = (0,node_path__WEBPACK_IMPORTED_MODULE_0__.resolve)(folder, place.text);
        if (used.has(path))
            continue;
        used.add(path);
        const unused = filesIn(disk, path).filter((file) => ((0,_folder_js__WEBPACK_IMPORTED_MODULE_4__/* .isTemplate */ .Fl)(file) || _folder_js__WEBPACK_IMPORTED_MODULE_4__/* .DEFAULT_FILES */ .Yc.includes(file)) && !used.has((0,node_path__WEBPACK_IMPORTED_MODULE_0__.join)(path, file)));
        if (unused.length === 0)
            continue;
        const message = `The group's own files are not used: ${unused.sort(_core_bytes_js__WEBPACK_IMPORTED_MODULE_2__/* .compareBytes */ .Xo).join(', ')}`;
        warn({ message, at, set: name || undefined, hint: 'Move templates into one of its sets, and values to "values".' });
    }
}
/** A group needs no folder, and its sets report what is wrong with one. */
function filesIn(disk, folder) {
    try {
        return disk.list(folder).flatMap((entry) => (entry.isDirectory() ? [] : [entry.name]));
    }
    catch (error) {
        if (error instanceof _core_problems_js__WEBPACK_IMPORTED_MODULE_3__/* .UserError */ .yo)
            return [];
        throw error;
    }
}


/***/ }),

/***/ 5327:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   H: () => (/* binding */ MissingFileError)
/* harmony export */ });
/* harmony import */ var _core_problems_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(8155);

/** A file that is absent, as against one that cannot or may not be read. */
class MissingFileError extends _core_problems_js__WEBPACK_IMPORTED_MODULE_0__/* .UserError */ .yo {
}


/***/ }),

/***/ 7475:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   U9: () => (/* binding */ isLoopback),
/* harmony export */   vs: () => (/* binding */ Access),
/* harmony export */   w4: () => (/* binding */ hostOf)
/* harmony export */ });
/* harmony import */ var _core_problems_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(8155);

/** `example.com`, `*.example.com`, `[::1]:8443` */
const HOST = /^(\*\.)?(\[[\da-f:.]+\]|[^\s:/@*?#\\[\]]+)(?::(\d{1,5}))?$/i;
/** `X-Api-Key: abc` */
const HEADER = /^([\w!#$%&'*+.^`|~-]+)\s*:\s*([\t\x20-\x7e]+)$/;
const PORTS = { 'http:': 80, 'https:': 443, 'ssh:': 22, 'git:': 9418 };
const FORMS = 'Write HOST[:PORT]=HEADER: VALUE or HOST[:PORT]=basic USER:PASSWORD. An unset secret leaves the value empty.';
function hostOf({ hostname, port, protocol }) {
    return { name: hostname.toLowerCase(), port: port === '' ? PORTS[protocol] : Number(port) };
}
function isLoopback({ hostname }) {
    return hostname === 'localhost' || hostname === '[::1]' || /^127(?:\.\d+){3}$/.test(hostname);
}
/** Which hosts may be asked, and with which credentials. */
class Access {
    secrets;
    credentials = [];
    allowed;
    constructor({ remoteAuth, allowedHosts }, secrets) {
        this.secrets = secrets;
        for (const [index, line] of remoteAuth.split(/\r\n?|\n/).entries()) {
            if (/^\s*(#|$)/.test(line))
                continue;
            const [, hostText = '', rest = ''] = /^([^=]*)=(.*)$/.exec(line) ?? [];
            const host = parseHost(hostText.trim());
            const header = this.parseHeader(rest.trim());
            // The line is not quoted: it holds a credential.
            if (host === undefined || host.name.startsWith('*') || header === undefined) {
                throw new _core_problems_js__WEBPACK_IMPORTED_MODULE_0__/* .UserError */ .yo(`Line ${index + 1} of remote-auth is not valid`, { hint: FORMS });
            }
            this.credentials.push({ host, ...header });
        }
        this.allowed = allowedHosts.map((text) => {
            const host = parseHost(text);
            if (host !== undefined)
                return host;
            const hint = 'Write example.com, example.com:8443 or *.example.com, with no scheme and no path.';
            throw new _core_problems_js__WEBPACK_IMPORTED_MODULE_0__/* .UserError */ .yo(`allowed-hosts holds ${JSON.stringify(text)}, which is not a host`, { hint });
        });
    }
    get limitsHosts() {
        return this.allowed.length > 0;
    }
    checkAllowed(url) {
        if (!this.limitsHosts || this.allowed.some((pattern) => matches(pattern, hostOf(url))))
            return;
        if (url.host === '')
            throw new _core_problems_js__WEBPACK_IMPORTED_MODULE_0__/* .UserError */ .yo('allowed-hosts is set, and a local repository has no host');
        throw new _core_problems_js__WEBPACK_IMPORTED_MODULE_0__/* .UserError */ .yo(`${url.host} is not in allowed-hosts`, { hint: 'Add it there if you trust it.' });
    }
    /** The headers for a URL and the `user:password` written in it. None over plain HTTP, except to loopback. */
    headersFor(url, login) {
        const found = this.credentials.filter(({ host }) => matches(host, hostOf(url)));
        // A line with a port wins over one without.
        found.sort((a, b) => Number(a.host.port !== undefined) - Number(b.host.port !== undefined));
        const headers = Object.fromEntries(found.map(({ header, value }) => [header, value]));
        if (login !== undefined)
            headers.authorization = this.basic(login);
        return url.protocol === 'https:' || (url.protocol === 'http:' && isLoopback(url)) ? headers : {};
    }
    parseHeader(text) {
        const [, login] = /^basic\s+([^:]*:.*)$/i.exec(text) ?? [];
        if (login !== undefined && login !== ':')
            return { header: 'authorization', value: this.basic(login) };
        const [, header, value] = HEADER.exec(text) ?? [];
        if (header === undefined || value === undefined || /^(bearer|basic|token)$/i.test(value))
            return undefined;
        // Without its scheme, so that the bare token is masked too.
        this.secrets.add(value.replace(/^[a-z]+\s+/i, ''));
        return { header: header.toLowerCase(), value };
    }
    basic(login) {
        const [user = '', ...rest] = login.split(':');
        const password = rest.join(':');
        const encoded = Buffer.from(`${user}:${password}`).toString('base64');
        // Some hosts take a token as the user's name.
        this.secrets.add(password === '' || password === 'x-oauth-basic' ? user : password);
        this.secrets.add(encoded);
        return `Basic ${encoded}`;
    }
}
function parseHost(text) {
    const [, wildcard = '', name, port] = HOST.exec(text) ?? [];
    if (name === undefined || !URL.canParse(`http://${name}`))
        return undefined;
    return { name: wildcard + new URL(`http://${name}`).hostname, port: port === undefined ? undefined : Number(port) };
}
function matches(pattern, { name, port }) {
    const isSameName = pattern.name.startsWith('*') ? name.endsWith(pattern.name.slice(1)) : name === pattern.name;
    return isSameName && (pattern.port === undefined || pattern.port === port);
}


/***/ }),

/***/ 9405:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   J6: () => (/* binding */ looksEncrypted),
/* harmony export */   Q2: () => (/* binding */ isDecryptedInCluster),
/* harmony export */   dc: () => (/* binding */ CIPHER_START),
/* harmony export */   zK: () => (/* binding */ namesAnObject)
/* harmony export */ });
// Kept apart from the rest of this folder, which a run loads only when it meets an encrypted file.
const CIPHER_START = 'ENC[AES256_GCM,data:';
/** `sops:` at the start of a line of YAML, or `"sops":` in a file of JSON. */
const METADATA = /^["']?sops["']?\s*:|(?<![^])\s*\{[^]*"sops"\s*:/m;
function looksEncrypted(text) {
    return text.includes(CIPHER_START) && METADATA.test(text);
}
/** The operator of this kind decrypts its objects in the cluster, so they are applied as they are. */
function isDecryptedInCluster(apiVersion, kind) {
    return kind === 'SopsSecret' && String(apiVersion).startsWith('isindir.github.com/');
}
/** Whether a field says which object a manifest is. A review must show those, even where SOPS has encrypted them. */
function namesAnObject(path) {
    return ['apiVersion', 'kind', 'metadata.name', 'metadata.namespace'].includes(path.join('.'));
}


/***/ }),

/***/ 5476:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   Cn: () => (/* binding */ functions),
/* harmony export */   OU: () => (/* binding */ MAX_NUMBER_TEXT_LENGTH),
/* harmony export */   SP: () => (/* binding */ toFloat),
/* harmony export */   cG: () => (/* binding */ parseInteger),
/* harmony export */   o8: () => (/* binding */ toStrings),
/* harmony export */   pd: () => (/* binding */ parseDecimalInteger),
/* harmony export */   yJ: () => (/* binding */ toInteger)
/* harmony export */ });
/* harmony import */ var _values_format_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(2967);
/* harmony import */ var _values_value_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(2231);
/* harmony import */ var _define_js__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(6926);



const INT64_MAX = 2n ** 63n - 1n;
const INT64_MIN = -(2n ** 63n);
/** No number needs more, and reading longer ones takes more than linear time. */
const MAX_NUMBER_TEXT_LENGTH = 1100;
const functions = {
    atoi: (0,_define_js__WEBPACK_IMPORTED_MODULE_2__/* .deriving */ .fn)(['string'], (text, context) => {
        const integer = parseDecimalInteger(text);
        if (integer === undefined)
            return unreadable(text, 'an integer', context);
        return integer > INT64_MAX ? INT64_MAX : integer < INT64_MIN ? INT64_MIN : integer;
    }),
    int: (0,_define_js__WEBPACK_IMPORTED_MODULE_2__/* .deriving */ .fn)(['any'], toInteger),
    int64: (0,_define_js__WEBPACK_IMPORTED_MODULE_2__/* .deriving */ .fn)(['any'], (value, context) => new _values_value_js__WEBPACK_IMPORTED_MODULE_1__/* .SizedInteger */ .G5(toInteger(value, context))),
    float64: (0,_define_js__WEBPACK_IMPORTED_MODULE_2__/* .deriving */ .fn)(['any'], toFloat),
    toDecimal: (0,_define_js__WEBPACK_IMPORTED_MODULE_2__/* .deriving */ .fn)(['any'], (value, context) => {
        const text = (0,_values_format_js__WEBPACK_IMPORTED_MODULE_0__/* .formatValue */ .Fl)(value, context.budget);
        const integer = /^[+-]?[0-7]+$/.test(text) ? parseInteger(text.replace(/(?=\d)/, '0o')) : undefined;
        return new _values_value_js__WEBPACK_IMPORTED_MODULE_1__/* .SizedInteger */ .G5(integer ?? unreadable(value, 'an octal number', context));
    }),
    toString: (0,_define_js__WEBPACK_IMPORTED_MODULE_2__/* .deriving */ .fn)(['any'], (value, { budget }) => (0,_values_format_js__WEBPACK_IMPORTED_MODULE_0__/* .formatValue */ .Fl)(value, budget)),
    toStrings: (0,_define_js__WEBPACK_IMPORTED_MODULE_2__/* .deriving */ .fn)(['any'], (value, { budget }) => (0,_values_value_js__WEBPACK_IMPORTED_MODULE_1__/* .typed */ .nE)('[]string', toStrings(value, budget))),
};
/** The items of a list as text, without its nils. Anything else is a list of one. */
function toStrings(value, budget) {
    const items = Array.isArray(value) ? value : [value];
    budget.step(items.length / 2);
    return items.filter((item) => item !== null).map((item) => (0,_values_format_js__WEBPACK_IMPORTED_MODULE_0__/* .formatValue */ .Fl)(item, budget));
}
/** Sprig's conversion to an integer, in which whatever is no number is 0. */
function toInteger(value, context) {
    const number = typeof value === 'string' ? parseInteger(value) : typeof value === 'boolean' ? +value : (0,_values_value_js__WEBPACK_IMPORTED_MODULE_1__/* .numberOf */ .rl)(value);
    if (number === undefined)
        return unreadable(value, 'an integer', context);
    if (typeof number === 'bigint')
        return BigInt.asIntN(64, number);
    return Math.abs(number) < 2 ** 63 ? BigInt(Math.trunc(number)) : INT64_MIN;
}
function toFloat(value, context) {
    const number = typeof value === 'string' ? parseFloat(value) : typeof value === 'boolean' ? +value : (0,_values_value_js__WEBPACK_IMPORTED_MODULE_1__/* .numberOf */ .rl)(value);
    return Number(number ?? unreadable(value, 'a number', context));
}
function unreadable(value, wanted, { warn }) {
    if (value !== null && value !== '') {
        warn(`A value that is not ${wanted} counts as 0 here`, 'Check it for a unit, a decimal point or spaces.');
    }
    return 0n;
}
function parseDecimalInteger(text) {
    return text.length <= MAX_NUMBER_TEXT_LENGTH && /^[+-]?\d+$/.test(text) ? BigInt(text) : undefined;
}
/** An int64 in Go's syntax: `-12`, `0x1f`, `0644`, `1_000`. */
function parseInteger(text) {
    const syntax = /^[+-]?(?:0x(?:_?[\da-f])+|0b(?:_?[01])+|0o?(?:_?[0-7])+|0|[1-9](?:_?\d)*)$/i;
    if (text.length > MAX_NUMBER_TEXT_LENGTH || !syntax.test(text))
        return undefined;
    const size = BigInt(text.replace(/[-+_]/g, '').replace(/^0(?=\d)/, '0o'));
    const integer = text.startsWith('-') ? -size : size;
    return integer >= INT64_MIN && integer <= INT64_MAX ? integer : undefined;
}
/** A float64 in Go's syntax, which has `inf`, `nan` and `0x1.8p1`. */
function parseFloat(text) {
    if (text.length > MAX_NUMBER_TEXT_LENGTH)
        return undefined;
    const sign = text.startsWith('-') ? -1 : 1;
    if (/^[+-]?inf(inity)?$/i.test(text))
        return sign * Infinity;
    if (/^nan$/i.test(text))
        return NaN;
    const hex = /^[+-]?0x(?=\.?[\da-f])([\da-f]*)\.?([\da-f]*)p([+-]?\d+)$/i.exec(text);
    const [, whole = '', fraction = '', exponent = ''] = hex ?? [];
    const decimal = text.replace(/(?<=\d)_(?=\d)/g, '');
    let number = /^[+-]?(\d+(\.\d*)?|\.\d+)(e[+-]?\d+)?$/i.test(decimal) ? Number(decimal) : NaN;
    if (hex !== null)
        number = sign * parseInt(whole + fraction, 16) * 2 ** (Number(exponent) - 4 * fraction.length);
    return Number.isFinite(number) ? number : undefined;
}


/***/ }),

/***/ 6926:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   P3: () => (/* binding */ cachePerRun),
/* harmony export */   fn: () => (/* binding */ deriving),
/* harmony export */   pN: () => (/* binding */ withMustForms),
/* harmony export */   pj: () => (/* binding */ plain)
/* harmony export */ });
/* harmony import */ var _values_parameters_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(156);
/* harmony import */ var _derivation_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(1464);


/** A function that makes new text or numbers of its arguments. What it makes of a secret is a secret. */
function deriving(parameters, body) {
    return (args, context) => {
        const bound = (0,_values_parameters_js__WEBPACK_IMPORTED_MODULE_0__/* .bindArguments */ .mL)(parameters, args);
        for (const arg of args)
            if (typeof arg === 'string')
                context.budget.makeText(arg.length);
        const result = body(...bound, context);
        // Counts and widths are left out: a secret "2" must not make a secret of all that is indented by 2.
        const sources = bound.filter((_, index) => !parameters[index]?.endsWith('int'));
        (0,_derivation_js__WEBPACK_IMPORTED_MODULE_1__/* .recordDerivation */ .f)(sources, result, context);
        return result;
    };
}
/** A function that only moves, tests, counts or hashes its arguments. */
function plain(parameters, body) {
    return (args, context) => body(...(0,_values_parameters_js__WEBPACK_IMPORTED_MODULE_0__/* .bindArguments */ .mL)(parameters, args), context);
}
/** Adds Sprig's `mustName` beside each `name`, for functions whose two forms both fail on an error. */
function withMustForms(family) {
    const forms = Object.entries(family).map(([name, call]) => [
        `must${name.charAt(0).toUpperCase()}${name.slice(1)}`,
        call,
    ]);
    return { ...family, ...Object.fromEntries(forms) };
}
/** A cache that lasts for one run, for which the budget stands. */
function cachePerRun() {
    const caches = new WeakMap();
    return (key, budget, compute) => {
        const cache = caches.get(budget) ?? new Map();
        caches.set(budget, cache);
        budget.readText(key.length);
        if (!cache.has(key))
            cache.set(key, compute());
        return cache.get(key);
    };
}


/***/ }),

/***/ 1464:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   f: () => (/* binding */ recordDerivation)
/* harmony export */ });
/* harmony import */ var _values_budget_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(6109);
/* harmony import */ var _values_format_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(2967);
/* harmony import */ var _values_value_js__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(2231);



/** A shorter number says nothing and stands everywhere: masking it would only blot out the report. */
const MIN_SECRET_DIGITS = 4;
/** Every derivation is kept until the run ends, so the limit on steps has to bound their memory. */
const STEPS_PER_DERIVATION = 3;
/** Tells the secrets which texts a function has made of which. */
function recordDerivation(args, result, { secrets, budget }) {
    const inputs = textsIn(args, budget, { withKeys: true });
    if (inputs.size === 0)
        return;
    // The keys of a parsed secret are words such as "name", which are no secret.
    const outputs = textsIn([result], budget, { withKeys: false });
    for (const output of outputs)
        if (inputs.has(output))
            outputs.delete(output);
    if (outputs.size === 0)
        return;
    budget.step(STEPS_PER_DERIVATION);
    secrets.derive([...inputs], [...outputs]);
}
function textsIn(values, budget, { withKeys }) {
    const texts = new Set();
    const visit = (value, depth) => {
        if (typeof value === 'string') {
            if (value !== '')
                texts.add(value);
        }
        else if (typeof value === 'number' || typeof value === 'bigint') {
            const digits = (0,_values_format_js__WEBPACK_IMPORTED_MODULE_1__/* .formatScalar */ .kQ)(value);
            if (digits.length >= MIN_SECRET_DIGITS)
                texts.add(digits);
        }
        else if (value instanceof _values_value_js__WEBPACK_IMPORTED_MODULE_2__/* .GoValue */ .Cs) {
            visit(value.toData() ?? null, depth);
        }
        else if (typeof value === 'object' && value !== null) {
            (0,_values_budget_js__WEBPACK_IMPORTED_MODULE_0__/* .checkDepth */ .kP)(depth);
            budget.step(Array.isArray(value) ? value.length / 2 : value.size);
            value.forEach((item, key) => {
                if (withKeys && typeof key === 'string')
                    visit(key, depth);
                visit(item, depth + 1);
            });
        }
    };
    // The arguments of a variadic function come in a list, which is no level of the user's.
    for (const value of values)
        visit(value, -1);
    return texts;
}


/***/ }),

/***/ 4844:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   C: () => (/* binding */ functions),
/* harmony export */   x: () => (/* binding */ STEPS_PER_MAP)
/* harmony export */ });
/* harmony import */ var _values_budget_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(6109);
/* harmony import */ var _values_format_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(2967);
/* harmony import */ var _values_members_js__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(9301);
/* harmony import */ var _values_parameters_js__WEBPACK_IMPORTED_MODULE_3__ = __nccwpck_require__(156);
/* harmony import */ var _values_value_js__WEBPACK_IMPORTED_MODULE_4__ = __nccwpck_require__(2231);
/* harmony import */ var _define_js__WEBPACK_IMPORTED_MODULE_5__ = __nccwpck_require__(6926);






/** Even an empty map takes as much memory as several other values. */
const STEPS_PER_MAP = 4;
const functions = {
    dict: (0,_define_js__WEBPACK_IMPORTED_MODULE_5__/* .plain */ .pj)(['...any'], (args, { budget }) => {
        budget.step(STEPS_PER_MAP);
        const map = new Map();
        for (let index = 0; index < args.length; index += 2) {
            const [key = null, value = ''] = args.slice(index, index + 2);
            map.set((0,_values_format_js__WEBPACK_IMPORTED_MODULE_1__/* .formatValue */ .Fl)(key, budget), value);
        }
        return map;
    }),
    get: (0,_define_js__WEBPACK_IMPORTED_MODULE_5__/* .plain */ .pj)(['map', 'string'], (map, key) => (map.has(key) ? (map.get(key) ?? null) : '')),
    hasKey: (0,_define_js__WEBPACK_IMPORTED_MODULE_5__/* .plain */ .pj)(['map', 'string'], (map, key) => map.has(key)),
    set: (0,_define_js__WEBPACK_IMPORTED_MODULE_5__/* .plain */ .pj)(['map', 'string', 'any'], (map, key, value) => map.set(key, value)),
    unset: (0,_define_js__WEBPACK_IMPORTED_MODULE_5__/* .plain */ .pj)(['map', 'string'], (map, key) => {
        map.delete(key);
        return map;
    }),
    // Go gives keys and values in a random order, which would change a manifest on every run.
    keys: (0,_define_js__WEBPACK_IMPORTED_MODULE_5__/* .plain */ .pj)(['...map'], (maps, { budget }) => (0,_values_value_js__WEBPACK_IMPORTED_MODULE_4__/* .typed */ .nE)('[]string', maps.flatMap((map) => keysOf(map, budget)))),
    values: (0,_define_js__WEBPACK_IMPORTED_MODULE_5__/* .plain */ .pj)(['map'], (map, { budget }) => keysOf(map, budget).map((key) => map.get(key) ?? null)),
    pluck: (0,_define_js__WEBPACK_IMPORTED_MODULE_5__/* .plain */ .pj)(['string', '...map'], (key, maps) => maps.filter((map) => map.has(key)).map((map) => map.get(key) ?? null)),
    pick: (0,_define_js__WEBPACK_IMPORTED_MODULE_5__/* .plain */ .pj)(['map', '...string'], (map, keys, { budget }) => {
        budget.step(STEPS_PER_MAP);
        return new Map(keys.filter((key) => map.has(key)).map((key) => [key, map.get(key) ?? null]));
    }),
    omit: (0,_define_js__WEBPACK_IMPORTED_MODULE_5__/* .plain */ .pj)(['map', '...string'], (map, keys, { budget }) => {
        budget.step(STEPS_PER_MAP + map.size);
        const rest = new Map(map);
        for (const key of keys)
            rest.delete(key);
        return rest;
    }),
    dig: (0,_define_js__WEBPACK_IMPORTED_MODULE_5__/* .plain */ .pj)(['any', 'any', 'any', '...any'], (first, second, third, more) => dig([first, second, third, ...more])),
    ...(0,_define_js__WEBPACK_IMPORTED_MODULE_5__/* .withMustForms */ .pN)({
        merge: merging({ overwrite: false }),
        mergeOverwrite: merging({ overwrite: true }),
        deepCopy: (0,_define_js__WEBPACK_IMPORTED_MODULE_5__/* .plain */ .pj)(['any'], (value, { budget }) => deepCopy(value, budget, 0)),
    }),
};
function keysOf(map, budget) {
    budget.step(map.size * 2);
    return (0,_values_value_js__WEBPACK_IMPORTED_MODULE_4__/* .sortedKeys */ .Mf)(map);
}
/** The arguments are keys, a fallback and a map. */
function dig(args) {
    let found = (0,_values_parameters_js__WEBPACK_IMPORTED_MODULE_3__/* .convertArgument */ .Fb)('map', args.at(-1) ?? null, args.length - 1);
    for (const [index, key] of args.slice(0, -2).entries()) {
        if (!(found instanceof Map))
            throw new _values_members_js__WEBPACK_IMPORTED_MODULE_2__/* .CallError */ .RA(`cannot look up argument ${index + 1} in ${(0,_values_value_js__WEBPACK_IMPORTED_MODULE_4__/* .describeType */ .MF)(found)}`);
        const next = found.get((0,_values_parameters_js__WEBPACK_IMPORTED_MODULE_3__/* .convertArgument */ .Fb)('string', key, index));
        if (next === undefined)
            return args.at(-2) ?? null;
        found = next;
    }
    return found;
}
function merging({ overwrite }) {
    return (0,_define_js__WEBPACK_IMPORTED_MODULE_5__/* .plain */ .pj)(['map', '...map'], (destination, sources, { budget }) => {
        const merge = (target, source, depth) => {
            (0,_values_budget_js__WEBPACK_IMPORTED_MODULE_0__/* .checkDepth */ .kP)(depth);
            budget.step(source.size);
            for (const [key, value] of [...source]) {
                const present = target.get(key) ?? null;
                if (value instanceof Map && present instanceof Map)
                    merge(present, value, depth + 1);
                // Even `mergeOverwrite` does not put a map in the place of a value that is not empty.
                const wins = overwrite && !(value instanceof Map);
                if (wins || (value !== null && !(0,_values_value_js__WEBPACK_IMPORTED_MODULE_4__/* .isTrue */ .Hn)(present)))
                    target.set(key, value);
            }
        };
        for (const source of sources)
            merge(destination, source, 0);
        return destination;
    });
}
function deepCopy(value, budget, depth) {
    if ((0,_values_format_js__WEBPACK_IMPORTED_MODULE_1__/* .isScalar */ .jn)(value) || (Array.isArray(value) && (0,_values_value_js__WEBPACK_IMPORTED_MODULE_4__/* .isNilList */ .CG)(value)))
        return value;
    (0,_values_budget_js__WEBPACK_IMPORTED_MODULE_0__/* .checkDepth */ .kP)(depth);
    budget.step(STEPS_PER_MAP + (Array.isArray(value) ? value.length : value.size));
    const copy = (item) => deepCopy(item, budget, depth + 1);
    const twin = Array.isArray(value) ? value.map(copy) : new Map([...value].map(([key, item]) => [key, copy(item)]));
    return (0,_values_value_js__WEBPACK_IMPORTED_MODULE_4__/* .typeName */ .go)(twin) === (0,_values_value_js__WEBPACK_IMPORTED_MODULE_4__/* .typeName */ .go)(value) ? twin : (0,_values_value_js__WEBPACK_IMPORTED_MODULE_4__/* .typed */ .nE)((0,_values_value_js__WEBPACK_IMPORTED_MODULE_4__/* .typeName */ .go)(value), twin);
}


/***/ }),

/***/ 3727:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   Cn: () => (/* binding */ functions),
/* harmony export */   WG: () => (/* binding */ encodeBase64),
/* harmony export */   y4: () => (/* binding */ decodeBase64)
/* harmony export */ });
/* harmony import */ var _values_characters_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(8124);
/* harmony import */ var _values_members_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(9301);
/* harmony import */ var _values_text_builder_js__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(3657);
/* harmony import */ var _define_js__WEBPACK_IMPORTED_MODULE_3__ = __nccwpck_require__(6926);




const BASE32 = 'ABCDEFGHIJKLMNOPQRSTUVWXYZ234567';
const functions = {
    b64enc: (0,_define_js__WEBPACK_IMPORTED_MODULE_3__/* .deriving */ .fn)(['string'], (text, { budget }) => encodeBase64((0,_values_characters_js__WEBPACK_IMPORTED_MODULE_0__/* .bytesOf */ .$$)(text, budget), budget)),
    b64dec: (0,_define_js__WEBPACK_IMPORTED_MODULE_3__/* .deriving */ .fn)(['string'], (text, { budget }) => (0,_values_characters_js__WEBPACK_IMPORTED_MODULE_0__/* .textOf */ .b6)(decodeBase64(text, budget), budget)),
    b32enc: (0,_define_js__WEBPACK_IMPORTED_MODULE_3__/* .deriving */ .fn)(['string'], (text, { budget }) => {
        const bytes = (0,_values_characters_js__WEBPACK_IMPORTED_MODULE_0__/* .bytesOf */ .$$)(text, budget);
        budget.scanText(bytes.length);
        const digits = regroupBits(bytes, { from: 8, to: 5, length: Math.ceil((bytes.length * 8) / 5) });
        const letters = Buffer.from(digits.map((digit) => BASE32.charCodeAt(digit))).toString('latin1');
        return letters.padEnd(Math.ceil(letters.length / 8) * 8, '=');
    }),
    b32dec: (0,_define_js__WEBPACK_IMPORTED_MODULE_3__/* .deriving */ .fn)(['string'], (text, { budget }) => {
        budget.scanText(text.length);
        const padded = withoutLineBreaks(text, budget);
        const letters = /^([A-Z2-7]*)(?:|=|={3,4}|={6})$/.exec(padded)?.[1];
        if (letters === undefined || padded.length % 8 !== 0)
            throw new _values_members_js__WEBPACK_IMPORTED_MODULE_1__/* .CallError */ .RA('the text is not valid base32');
        const digits = Buffer.from(letters).map((code) => BASE32.indexOf(String.fromCharCode(code)));
        return (0,_values_characters_js__WEBPACK_IMPORTED_MODULE_0__/* .textOf */ .b6)(regroupBits(digits, { from: 5, to: 8, length: Math.floor((digits.length * 5) / 8) }), budget);
    }),
};
function encodeBase64(bytes, budget) {
    budget.makeText((bytes.length * 4) / 3);
    return bytes.toString('base64');
}
/** Strict, where Node skips whatever it does not know. */
function decodeBase64(text, budget) {
    const letters = withoutLineBreaks(text, budget);
    if (letters.length % 4 !== 0 || !/^[A-Za-z0-9+/]*={0,2}$/.test(letters)) {
        throw new _values_members_js__WEBPACK_IMPORTED_MODULE_1__/* .CallError */ .RA('the text is not valid base64', { hint: 'It needs the standard alphabet and its "=" padding.' });
    }
    return Buffer.from(letters, 'base64');
}
function withoutLineBreaks(text, budget) {
    return (0,_values_text_builder_js__WEBPACK_IMPORTED_MODULE_2__/* .replaceMatches */ .QX)(text, /[\r\n]+/g, budget, () => '');
}
function regroupBits(input, { from, to, length }) {
    const output = Buffer.alloc(length);
    let bits = 0;
    let count = 0;
    for (let read = 0, written = 0; written < length; written++) {
        for (; count < to; count += from)
            bits = (bits << from) | (input[read++] ?? 0);
        count -= to;
        output[written] = bits >> count;
        bits &= (1 << count) - 1;
    }
    return output;
}


/***/ }),

/***/ 9196:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   C: () => (/* binding */ functions),
/* harmony export */   H: () => (/* binding */ refuseIfRestricted)
/* harmony export */ });
/* harmony import */ var _values_members_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(9301);
/* harmony import */ var _values_text_builder_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(3657);
/* harmony import */ var _define_js__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(6926);



/** `DB_PASSWORD`, `APIKEY`, `SENTRY_DSN`, but not `KEYCLOAK_URL` or `BYPASS`. */
const SECRET_NAME = /secret|token|passw|passphrase|credential|private|kubeconfig|connection_?string|(key|_pwd)$|(^|_)(keys?|pass|auth|authorization|creds|pat|dsn|salt)(_|\d*$)/i;
/** `://app:hunter2@` */
const URL_WITH_PASSWORD = /:\/\/[^\s/:@]*:[^\s/@]+@/;
/** `${NAME}`, an unclosed `${`, a shell's one-character name, or `$NAME`. */
const REFERENCE = /\$(?:\{([^}]{0,255})\}|\{|([*#$@!?\d-]|\w+))/g;
const functions = {
    env: (0,_define_js__WEBPACK_IMPORTED_MODULE_2__/* .plain */ .pj)(['string'], (name, context) => {
        refuseIfRestricted(context);
        return variable(name, context);
    }),
    expandenv: (0,_define_js__WEBPACK_IMPORTED_MODULE_2__/* .deriving */ .fn)(['string'], (text, context) => {
        refuseIfRestricted(context);
        context.budget.step(text.length);
        return (0,_values_text_builder_js__WEBPACK_IMPORTED_MODULE_1__/* .replaceMatches */ .QX)(text, REFERENCE, context.budget, ([, braced, bare]) => variable(braced ?? bare ?? '', context));
    }),
};
function refuseIfRestricted({ restricted }) {
    if (!restricted)
        return;
    throw new _values_members_js__WEBPACK_IMPORTED_MODULE_0__/* .CallError */ .RA('is turned off in restricted mode and in remote templates', {
        hint: 'Pass the value in "vars" or "secret-vars" instead.',
    });
}
function variable(name, { env, secrets, budget }) {
    const value = Object.hasOwn(env, name) ? (env[name] ?? '') : '';
    budget.readText(value.length);
    if (value !== '' && (SECRET_NAME.test(name) || URL_WITH_PASSWORD.test(value)))
        secrets.addValue(value);
    return value;
}


/***/ }),

/***/ 955:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {


// EXPORTS
__nccwpck_require__.d(__webpack_exports__, {
  Tx: () => (/* binding */ callFunction),
  T6: () => (/* binding */ functionNames),
  Dc: () => (/* binding */ hasFunction),
  gK: () => (/* binding */ loadFunctions)
});

// EXTERNAL MODULE: ./src/templates/values/members.ts
var members = __nccwpck_require__(9301);
// EXTERNAL MODULE: ./src/templates/values/characters.ts
var characters = __nccwpck_require__(8124);
// EXTERNAL MODULE: ./src/templates/values/parameters.ts
var parameters = __nccwpck_require__(156);
// EXTERNAL MODULE: ./src/templates/values/value.ts
var values_value = __nccwpck_require__(2231);
// EXTERNAL MODULE: ./src/templates/functions/define.ts
var functions_define = __nccwpck_require__(6926);
;// CONCATENATED MODULE: ./src/templates/functions/built-ins.ts





const functions = {
    not: (0,functions_define/* plain */.pj)(['any'], (value) => !(0,values_value/* isTrue */.Hn)(value)),
    len: (0,functions_define/* plain */.pj)(['any'], (value, { budget }) => BigInt(lengthOf(value, budget))),
    index: (0,functions_define/* plain */.pj)(['any', '...any'], (value, keys, { budget }) => {
        if (value === null)
            throw (0,parameters/* wrongArgument */.vD)(0, 'a list, a map or a string', value);
        return keys.reduce((container, key, index) => lookUp(container, key, index + 1, budget), value);
    }),
    // No value that a template can reach is a function.
    call: (0,functions_define/* plain */.pj)(['any', '...any'], (value) => {
        throw (0,parameters/* wrongArgument */.vD)(0, 'a function', value, 'Call a function by its name, without "call".');
    }),
};
function lengthOf(value, budget) {
    if (typeof value === 'string')
        return (0,characters/* byteLength */.dp)(value, budget);
    if (Array.isArray(value))
        return value.length;
    if (value instanceof Map)
        return value.size;
    throw (0,parameters/* wrongArgument */.vD)(0, 'a list, a map or a string', value);
}
function lookUp(container, key, argument, budget) {
    if (container instanceof Map) {
        const missing = (0,values_value/* typeName */.go)(container) === 'map[string]string' ? '' : null;
        return container.get((0,parameters/* convertArgument */.Fb)('string', key, argument)) ?? missing;
    }
    if (typeof container !== 'string' && !Array.isArray(container)) {
        throw new members/* CallError */.RA(`cannot look up argument ${argument + 1} in ${(0,values_value/* describeType */.MF)(container)}`, {
            hint: container === null ? 'For keys that may be missing, use "dig".' : undefined,
        });
    }
    const items = typeof container === 'string' ? (0,characters/* bytesOf */.$$)(container, budget) : container;
    const item = items[(0,parameters/* convertArgument */.Fb)('int', key, argument)];
    if (item === undefined)
        throw new members/* CallError */.RA(`argument ${argument + 1} is out of range: the length is ${items.length}`);
    return typeof container === 'string' ? new values_value/* SizedInteger */.G5(BigInt(Number(item)), 'uint8') : item;
}

// EXTERNAL MODULE: ./src/core/bytes.ts
var bytes = __nccwpck_require__(9596);
// EXTERNAL MODULE: ./src/templates/values/budget.ts
var values_budget = __nccwpck_require__(6109);
;// CONCATENATED MODULE: ./src/templates/values/equality.ts


/** Go's deep equality, except that numbers of different types are equal when their values are. */
function deepEqual(a, b, budget, depth = 0) {
    budget.step();
    if (typeof a === 'string' && typeof b === 'string' && a.length === b.length)
        budget.readText(a.length);
    if (a === b)
        return true;
    const [x, y] = [(0,values_value/* numberOf */.rl)(a), (0,values_value/* numberOf */.rl)(b)];
    if (x !== undefined && y !== undefined)
        return x <= y && x >= y;
    if ((0,values_value/* typeName */.go)(a) !== (0,values_value/* typeName */.go)(b))
        return false;
    (0,values_budget/* checkDepth */.kP)(depth);
    const equals = (item, other) => other !== undefined && deepEqual(item, other, budget, depth + 1);
    if (Array.isArray(a) && Array.isArray(b)) {
        return a.length === b.length && (0,values_value/* isNilList */.CG)(a) === (0,values_value/* isNilList */.CG)(b) && a.every((item, index) => equals(item, b[index]));
    }
    if (a instanceof Map && b instanceof Map) {
        if (a.size !== b.size)
            return false;
        for (const [key, item] of a)
            if (!equals(item, b.get(key)))
                return false;
        return true;
    }
    return a instanceof values_value/* GoValue */.Cs && b instanceof values_value/* GoValue */.Cs && equals(a.toString(), b.toString());
}

// EXTERNAL MODULE: ./src/templates/values/format.ts
var format = __nccwpck_require__(2967);
;// CONCATENATED MODULE: ./src/templates/functions/comparisons.ts






const comparisons_functions = {
    eq: (0,functions_define/* plain */.pj)(['any', 'any', '...any'], (a, b, more, { budget }) => [b, ...more].some((other) => equal(a, other, budget))),
    ne: (0,functions_define/* plain */.pj)(['any', 'any'], (a, b, { budget }) => !equal(a, b, budget)),
    lt: ordering((sign) => sign < 0),
    le: ordering((sign) => sign <= 0),
    // Go negates the two above, so these hold for NaN.
    gt: ordering((sign) => !(sign <= 0)),
    ge: ordering((sign) => !(sign < 0)),
};
function isNil(value) {
    return value === null || (Array.isArray(value) && (0,values_value/* isNilList */.CG)(value));
}
function equal(a, b, budget) {
    const comparable = a === null || b === null || (0,values_value/* kindName */.Ep)(a) === (0,values_value/* kindName */.Ep)(b);
    if (comparable && (isNil(a) || isNil(b)))
        return isNil(a) && isNil(b);
    if (!(0,format/* isScalar */.jn)(a) || !(0,format/* isScalar */.jn)(b))
        throw incomparable(a, b, 'Compare lists and maps with "deepEqual".');
    const bothNumbers = (0,values_value/* numberOf */.rl)(a) !== undefined && (0,values_value/* numberOf */.rl)(b) !== undefined;
    if (!bothNumbers && (0,values_value/* kindName */.Ep)(a) !== (0,values_value/* kindName */.Ep)(b))
        throw incomparable(a, b);
    if ((0,values_value/* kindName */.Ep)(a) === 'ptr')
        return a === b;
    if (typeof a !== 'string')
        return deepEqual(a, b, budget);
    budget.readText(a.length);
    return a === b;
}
function ordering(test) {
    return (0,functions_define/* plain */.pj)(['any', 'any'], (a, b, { budget }) => {
        if (typeof a === 'string' && typeof b === 'string') {
            budget.scanText(a.length + b.length);
            return test((0,bytes/* compareBytes */.Xo)(a, b));
        }
        const [x, y] = [(0,values_value/* numberOf */.rl)(a), (0,values_value/* numberOf */.rl)(b)];
        if (x === undefined || y === undefined)
            throw incomparable(a, b);
        return test(x < y ? -1 : x > y ? 1 : x >= y ? 0 : NaN);
    });
}
function incomparable(a, b, hint) {
    const oneString = (typeof a === 'string') !== (typeof b === 'string');
    return new members/* CallError */.RA(`cannot compare ${(0,values_value/* describeType */.MF)(a)} with ${(0,values_value/* describeType */.MF)(b)}`, {
        hint: hint ?? (oneString ? 'Convert one of them with "int" or "toString". A "vars" value is a string.' : undefined),
    });
}

// EXTERNAL MODULE: ./src/templates/functions/conversions.ts
var conversions = __nccwpck_require__(5476);
// EXTERNAL MODULE: ./src/core/problems.ts
var problems = __nccwpck_require__(8155);
;// CONCATENATED MODULE: ./src/templates/functions/defaults.ts



const defaults_functions = {
    default: (0,functions_define/* plain */.pj)(['any', '...any'], (fallback, [given = null]) => ((0,values_value/* isTrue */.Hn)(given) ? given : fallback)),
    empty: (0,functions_define/* plain */.pj)(['any'], (value) => !(0,values_value/* isTrue */.Hn)(value)),
    coalesce: (0,functions_define/* plain */.pj)(['...any'], (values) => values.find(values_value/* isTrue */.Hn) ?? null),
    all: (0,functions_define/* plain */.pj)(['...any'], (values) => values.every(values_value/* isTrue */.Hn)),
    any: (0,functions_define/* plain */.pj)(['...any'], (values) => values.some(values_value/* isTrue */.Hn)),
    ternary: (0,functions_define/* plain */.pj)(['any', 'any', 'bool'], (yes, no, condition) => (condition ? yes : no)),
    fail: (0,functions_define/* plain */.pj)(['string'], (message) => {
        throw new problems/* UserError */.yo(message || 'The template called "fail"');
    }),
    required: (0,functions_define/* plain */.pj)(['string', 'any'], (message, value) => {
        if (value === null || value === '')
            throw new problems/* UserError */.yo(message || 'A required value is empty');
        return value;
    }),
};

// EXTERNAL MODULE: ./src/templates/functions/dicts.ts
var dicts = __nccwpck_require__(4844);
// EXTERNAL MODULE: ./src/templates/functions/encodings.ts
var encodings = __nccwpck_require__(3727);
// EXTERNAL MODULE: ./src/templates/functions/environment.ts
var environment = __nccwpck_require__(9196);
;// CONCATENATED MODULE: ./src/templates/functions/files.ts


const STEPS_PER_FILE = 50;
const files_functions = {
    insertFile: (0,functions_define/* plain */.pj)(['string'], (path, { readFile, budget }) => {
        budget.step(STEPS_PER_FILE);
        return (0,characters/* textOf */.b6)(readFile(path).bytes, budget);
    }),
    insertTemplate: (0,functions_define/* plain */.pj)(['string'], (path, { insertTemplate, budget }) => {
        budget.step(STEPS_PER_FILE);
        return insertTemplate(path);
    }),
    include: (0,functions_define/* plain */.pj)(['string', 'any'], (name, data, { include }) => include(name, data)),
};

// EXTERNAL MODULE: ./src/templates/functions/json.ts
var json = __nccwpck_require__(7007);
;// CONCATENATED MODULE: ./src/templates/functions/lists.ts






const list = (0,functions_define/* plain */.pj)(['...any'], (items) => items);
const append = (0,functions_define/* plain */.pj)(['list', 'any'], (items, item, { budget }) => concatenate([items, [item]], budget));
const lists_functions = {
    list,
    tuple: list,
    concat: (0,functions_define/* plain */.pj)(['...list'], (lists, { budget }) => (0,values_value/* nilIfEmpty */.yq)(concatenate(lists, budget))),
    ...(0,functions_define/* withMustForms */.pN)({
        append,
        push: append,
        prepend: (0,functions_define/* plain */.pj)(['list', 'any'], (items, item, { budget }) => concatenate([[item], items], budget)),
        first: (0,functions_define/* plain */.pj)(['list'], (items) => items[0] ?? null),
        last: (0,functions_define/* plain */.pj)(['list'], (items) => items.at(-1) ?? null),
        rest: copying((items) => (items.length === 0 ? (0,values_value/* nilIfEmpty */.yq)([]) : items.slice(1))),
        initial: copying((items) => (items.length === 0 ? (0,values_value/* nilIfEmpty */.yq)([]) : items.slice(0, -1))),
        reverse: copying((items) => items.toReversed()),
        compact: copying((items) => items.filter(values_value/* isTrue */.Hn)),
        uniq: copying(unique),
        without: (0,functions_define/* plain */.pj)(['list', '...any'], (items, unwanted, { budget }) => {
            budget.copyItems(items.length);
            return items.filter((item) => !holds(unwanted, item, budget));
        }),
        has: (0,functions_define/* plain */.pj)(['any', 'any'], (item, items, { budget }) => items !== null && holds((0,parameters/* convertArgument */.Fb)('list', items, 1), item, budget)),
        slice: (0,functions_define/* plain */.pj)(['any', '...any'], slice),
        chunk: (0,functions_define/* plain */.pj)(['int', 'list'], (size, items, { budget }) => {
            if (size < 1)
                throw new members/* CallError */.RA('the size must be at least 1');
            const length = Math.ceil(items.length / size);
            budget.copyItems(items.length);
            budget.step(length * 2);
            const chunks = Array.from({ length }, (_, index) => items.slice(index * size, (index + 1) * size));
            return (0,values_value/* typed */.nE)('[][]interface {}', chunks);
        }),
    }),
};
function copying(copy) {
    return (0,functions_define/* plain */.pj)(['list'], (items, { budget }) => {
        budget.copyItems(items.length);
        return copy(items, budget);
    });
}
function concatenate(lists, budget) {
    budget.copyItems(lists.reduce((length, items) => length + items.length, 0));
    const all = [];
    // A call takes only so many arguments.
    return lists.length < 1000 ? all.concat(...lists) : lists.flat();
}
function holds(items, wanted, budget) {
    return items.some((item) => deepEqual(item, wanted, budget));
}
function unique(items, budget) {
    budget.step(items.length);
    const simple = new Set();
    const nested = [];
    return items.filter((item) => {
        const key = (0,values_value/* integerOf */.cP)(item) ?? item;
        if (typeof key === 'string')
            budget.readText(key.length);
        if (typeof key !== 'object')
            return simple.size < simple.add(key).size;
        return !holds(nested, item, budget) && nested.push(item) > 0;
    });
}
/** Sprig's, which hides Go's own and takes no string. */
function slice(items, bounds, context) {
    if (!Array.isArray(items))
        throw (0,parameters/* wrongArgument */.vD)(0, 'a list', items, 'For a part of a string, use "substr".');
    if (items.length === 0)
        return null;
    const [start = 0, end = items.length] = bounds.slice(0, 2).map((bound) => Number((0,conversions/* toInteger */.yJ)(bound, context)));
    if (start < 0 || start > end || end > items.length) {
        throw new members/* CallError */.RA(`the bounds are out of range: the length is ${items.length}`);
    }
    context.budget.copyItems(end - start);
    return (0,values_value/* typed */.nE)((0,values_value/* typeName */.go)(items), items.slice(start, end));
}

// EXTERNAL MODULE: ./src/templates/functions/maths.ts
var maths = __nccwpck_require__(4570);
// EXTERNAL MODULE: ./src/templates/functions/printing.ts + 5 modules
var printing = __nccwpck_require__(4759);
;// CONCATENATED MODULE: ./src/templates/functions/reflection.ts



const reflection_functions = {
    typeOf: (0,functions_define/* plain */.pj)(['any'], values_value/* typeName */.go),
    typeIs: (0,functions_define/* plain */.pj)(['string', 'any'], (type, value) => (0,values_value/* typeName */.go)(value) === type),
    typeIsLike: (0,functions_define/* plain */.pj)(['string', 'any'], (type, value) => [type, `*${type}`].includes((0,values_value/* typeName */.go)(value))),
    kindOf: (0,functions_define/* plain */.pj)(['any'], values_value/* kindName */.Ep),
    kindIs: (0,functions_define/* plain */.pj)(['string', 'any'], (kind, value) => (0,values_value/* kindName */.Ep)(value) === kind),
    deepEqual: (0,functions_define/* plain */.pj)(['any', 'any'], (a, b, { budget }) => deepEqual(a, b, budget)),
};

// EXTERNAL MODULE: ./src/templates/values/text-builder.ts
var text_builder = __nccwpck_require__(3657);
;// CONCATENATED MODULE: ./src/templates/functions/sequences.ts



const sequences_functions = {
    until: (0,functions_define/* plain */.pj)(['int64'], (end, { budget }) => (0,values_value/* typed */.nE)('[]int', count(0n, end, end < 0n ? -1n : 1n, budget))),
    untilStep: (0,functions_define/* plain */.pj)(['int64', 'int64', 'int64'], (start, end, step, { budget }) => (0,values_value/* typed */.nE)('[]int', count(start, end, step, budget))),
    seq: (0,functions_define/* plain */.pj)(['...int64'], (args, { budget }) => {
        const [start = 1n, last] = args.length === 1 ? [1n, args[0]] : [args[0], args.at(-1)];
        if (last === undefined || args.length > 3)
            return '';
        const direction = last < start ? -1n : 1n;
        const step = args.length === 3 ? (args[1] ?? 0n) : direction;
        const numbers = count(start, last + direction, step, budget);
        budget.step(numbers.length);
        return (0,text_builder/* joinTexts */.B5)(numbers.map(String), ' ', budget);
    }),
};
/** From `start` up to, and without, `end`. Empty when the step leads away from it. */
function count(start, end, step, budget) {
    if ((end - start) * step <= 0n)
        return [];
    const length = Number((end - start + (step > 0n ? -1n : 1n)) / step) + 1;
    budget.step(length);
    const numbers = new Array(length);
    for (let index = 0, number = start; index < length; number += step)
        numbers[index++] = number;
    return numbers;
}

// EXTERNAL MODULE: ./src/templates/functions/strings.ts
var strings = __nccwpck_require__(8507);
;// CONCATENATED MODULE: ./src/templates/functions/catalogue.ts















/** What most templates use, and costs nothing to load. */
const CORE_FAMILIES = [
    functions,
    comparisons_functions,
    conversions/* functions */.Cn,
    defaults_functions,
    dicts/* functions */.C,
    encodings/* functions */.Cn,
    environment/* functions */.C,
    files_functions,
    json/* functions */.C,
    lists_functions,
    maths/* functions */.C,
    printing/* functions */.C,
    reflection_functions,
    sequences_functions,
    strings/* functions */.Cn,
];
const LAZY_FAMILIES = [
    {
        names: 'buildCustomCert genCA genCAWithKey genPrivateKey genSelfSignedCert genSelfSignedCertWithKey genSignedCert ' +
            'genSignedCertWithKey',
        load: () => __nccwpck_require__.e(/* import() */ 848).then(__nccwpck_require__.bind(__nccwpck_require__, 1848)),
    },
    {
        names: 'ago date dateInZone dateModify date_in_zone date_modify duration durationRound htmlDate htmlDateInZone ' +
            'mustDateModify mustToDate must_date_modify now toDate unixEpoch',
        load: () => __nccwpck_require__.e(/* import() */ 127).then(__nccwpck_require__.bind(__nccwpck_require__, 7127)),
    },
    { names: 'add1f addf divf mulf subf', load: () => __nccwpck_require__.e(/* import() */ 17).then(__nccwpck_require__.bind(__nccwpck_require__, 4017)) },
    { names: 'adler32sum sha1sum sha256sum sha512sum', load: () => __nccwpck_require__.e(/* import() */ 857).then(__nccwpck_require__.bind(__nccwpck_require__, 5857)) },
    { names: 'bcrypt decryptAES derivePassword encryptAES htpasswd', load: () => __nccwpck_require__.e(/* import() */ 882).then(__nccwpck_require__.bind(__nccwpck_require__, 3882)) },
    { names: 'base clean dir ext isAbs osBase osClean osDir osExt osIsAbs', load: () => __nccwpck_require__.e(/* import() */ 865).then(__nccwpck_require__.bind(__nccwpck_require__, 2865)) },
    { names: 'getHostByName gitHEAD lookupIPAddr passLookup', load: () => __nccwpck_require__.e(/* import() */ 864).then(__nccwpck_require__.bind(__nccwpck_require__, 8864)) },
    {
        names: 'randAlpha randAlphaNum randAscii randBytes randInt randNumeric shuffle uuidv4',
        load: () => __nccwpck_require__.e(/* import() */ 290).then(__nccwpck_require__.bind(__nccwpck_require__, 6290)),
    },
    {
        names: 'mustRegexFind mustRegexFindAll mustRegexMatch mustRegexReplaceAll mustRegexReplaceAllLiteral mustRegexSplit ' +
            'regexFind regexFindAll regexMatch regexQuoteMeta regexReplaceAll regexReplaceAllLiteral regexSplit',
        load: () => Promise.all(/* import() */[__nccwpck_require__.e(475), __nccwpck_require__.e(2)]).then(__nccwpck_require__.bind(__nccwpck_require__, 7002)),
    },
    { names: 'urlJoin urlParse', load: () => __nccwpck_require__.e(/* import() */ 795).then(__nccwpck_require__.bind(__nccwpck_require__, 1795)) },
    { names: 'semver semverCompare', load: () => __nccwpck_require__.e(/* import() */ 513).then(__nccwpck_require__.bind(__nccwpck_require__, 2513)) },
    {
        names: 'abbrev abbrevboth camelcase initials kebabcase nospace snakecase swapcase title untitle wrap wrapWith',
        load: () => __nccwpck_require__.e(/* import() */ 644).then(__nccwpck_require__.bind(__nccwpck_require__, 6644)),
    },
    { names: 'fromYaml toYaml', load: () => __nccwpck_require__.e(/* import() */ 491).then(__nccwpck_require__.bind(__nccwpck_require__, 5491)) },
];

;// CONCATENATED MODULE: ./src/templates/functions/index.ts


const loaded = new Map(CORE_FAMILIES.flatMap((family) => Object.entries(family)));
const loaders = new Map(LAZY_FAMILIES.flatMap(({ names, load }) => names.split(' ').map((name) => [name, load])));
/** Whether the library has it, loaded or not. */
function hasFunction(name) {
    return loaded.has(name) || loaders.has(name);
}
function functionNames() {
    return [...new Set([...loaded.keys(), ...loaders.keys()])].sort();
}
/** Makes these functions ready to call. Unknown names are ignored. */
async function loadFunctions(names) {
    for (const name of names) {
        const load = loaded.has(name) ? undefined : loaders.get(name);
        if (load === undefined)
            continue;
        for (const [member, call] of Object.entries((await load()).functions))
            loaded.set(member, call);
    }
}
/** Calls a loaded function. Throws a `UserError` without a location. */
function callFunction(name, args, context) {
    const call = loaded.get(name);
    if (call === undefined)
        throw new Error(`The function "${name}" is not loaded`);
    return (0,members/* naming */.b7)(name, () => call(args, context));
}


/***/ }),

/***/ 7007:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   C: () => (/* binding */ functions),
/* harmony export */   F: () => (/* binding */ asData)
/* harmony export */ });
/* harmony import */ var _values_budget_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(6109);
/* harmony import */ var _values_characters_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(8124);
/* harmony import */ var _values_format_js__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(2967);
/* harmony import */ var _values_members_js__WEBPACK_IMPORTED_MODULE_3__ = __nccwpck_require__(9301);
/* harmony import */ var _values_text_builder_js__WEBPACK_IMPORTED_MODULE_4__ = __nccwpck_require__(3657);
/* harmony import */ var _values_value_js__WEBPACK_IMPORTED_MODULE_5__ = __nccwpck_require__(2231);
/* harmony import */ var _define_js__WEBPACK_IMPORTED_MODULE_6__ = __nccwpck_require__(6926);
/* harmony import */ var _dicts_js__WEBPACK_IMPORTED_MODULE_7__ = __nccwpck_require__(4844);








/** A character that Go writes as `\"`, `\n` or `\u2028`. For HTML it does so with `<`, `>` and `&` too. */
const ESCAPED = /["\\\0-\x1f\u2028\u2029\p{Cs}]/gu;
const ESCAPED_FOR_HTML = /["\\\0-\x1f\u2028\u2029\p{Cs}<>&]/gu;
const toJson = writing(ESCAPED_FOR_HTML, '');
const functions = {
    json: toJson,
    ...(0,_define_js__WEBPACK_IMPORTED_MODULE_6__/* .withMustForms */ .pN)({ toJson, toPrettyJson: writing(ESCAPED_FOR_HTML, '  '), toRawJson: writing(ESCAPED, '') }),
    fromJson: (0,_define_js__WEBPACK_IMPORTED_MODULE_6__/* .deriving */ .fn)(['string'], (text, { budget, warn }) => {
        const value = readJson(text, budget);
        if (value === undefined && text !== '') {
            warn('"fromJson" gives no value, because the text is not valid JSON', 'Use "mustFromJson" to fail instead.');
        }
        return value ?? null;
    }),
    mustFromJson: (0,_define_js__WEBPACK_IMPORTED_MODULE_6__/* .deriving */ .fn)(['string'], (text, { budget }) => {
        const value = readJson(text, budget);
        if (value === undefined)
            throw new _values_members_js__WEBPACK_IMPORTED_MODULE_3__/* .CallError */ .RA('the text is not valid JSON');
        return value;
    }),
};
/** One level of a value as JSON and YAML see it. */
function asData(value) {
    if (Array.isArray(value) && (0,_values_value_js__WEBPACK_IMPORTED_MODULE_5__/* .isNilList */ .CG)(value))
        return null;
    if (typeof value === 'number' && !Number.isFinite(value))
        throw new _values_members_js__WEBPACK_IMPORTED_MODULE_3__/* .CallError */ .RA('cannot write infinity or NaN');
    if (!(value instanceof _values_value_js__WEBPACK_IMPORTED_MODULE_5__/* .GoValue */ .Cs))
        return value;
    const data = value.toData();
    if (data === undefined)
        throw new _values_members_js__WEBPACK_IMPORTED_MODULE_3__/* .CallError */ .RA(`cannot write ${(0,_values_value_js__WEBPACK_IMPORTED_MODULE_5__/* .describeType */ .MF)(value)}`);
    return asData(data);
}
function writing(escaped, indent) {
    return (0,_define_js__WEBPACK_IMPORTED_MODULE_6__/* .deriving */ .fn)(['any'], (root, { budget }) => {
        const json = new _values_text_builder_js__WEBPACK_IMPORTED_MODULE_4__/* .TextBuilder */ .tW(budget);
        const lineStart = (depth) => indent && `\n${indent.repeat(depth)}`;
        const scalar = (value) => {
            if (typeof value !== 'string')
                return Object.is(value, -0) ? '-0' : String(value);
            return `"${(0,_values_text_builder_js__WEBPACK_IMPORTED_MODULE_4__/* .replaceMatches */ .QX)(value, escaped, budget, ([character]) => escape(character))}"`;
        };
        const write = (original, depth) => {
            budget.step();
            const value = asData(original);
            if ((0,_values_format_js__WEBPACK_IMPORTED_MODULE_2__/* .isScalar */ .jn)(value))
                return json.add(scalar(value));
            (0,_values_budget_js__WEBPACK_IMPORTED_MODULE_0__/* .checkDepth */ .kP)(depth);
            const keys = Array.isArray(value) ? undefined : (0,_values_value_js__WEBPACK_IMPORTED_MODULE_5__/* .sortedKeys */ .Mf)(value);
            const items = Array.isArray(value) ? value : (keys ?? []).map((key) => value.get(key) ?? null);
            json.add(keys ? '{' : '[');
            items.forEach((item, index) => {
                const label = keys ? `${scalar(keys[index] ?? '')}:${indent && ' '}` : '';
                json.add((index > 0 ? ',' : '') + lineStart(depth + 1) + label);
                write(item, depth + 1);
            });
            json.add((items.length > 0 ? lineStart(depth) : '') + (keys ? '}' : ']'));
        };
        write(root, 0);
        return json.toString();
    });
}
function escape(character) {
    const code = (0,_values_characters_js__WEBPACK_IMPORTED_MODULE_1__/* .codeOf */ .$N)(character);
    if (code < 0x20 || character === '"' || character === '\\')
        return JSON.stringify(character).slice(1, -1);
    return code >= 0xd800 ? '\\ufffd' : `\\u${(0,_values_characters_js__WEBPACK_IMPORTED_MODULE_1__/* .hexDigits */ .Se)(code, 4)}`;
}
function readJson(text, budget) {
    budget.scanText(text.length);
    for (const opening = /[[{]/g; opening.test(text);)
        budget.step(_dicts_js__WEBPACK_IMPORTED_MODULE_7__/* .STEPS_PER_MAP */ .x);
    const convert = (parsed, depth) => {
        budget.step();
        if (typeof parsed === 'string')
            return (0,_values_characters_js__WEBPACK_IMPORTED_MODULE_1__/* .withoutStrayBytes */ .jO)(parsed, budget);
        if (typeof parsed === 'number' && !Number.isFinite(parsed))
            throw new SyntaxError('A number is too large');
        if (typeof parsed !== 'object' || parsed === null)
            return parsed;
        (0,_values_budget_js__WEBPACK_IMPORTED_MODULE_0__/* .checkDepth */ .kP)(depth);
        if (Array.isArray(parsed))
            return parsed.map((item) => convert(item, depth + 1));
        return new Map(Object.entries(parsed).map(([key, item]) => [(0,_values_characters_js__WEBPACK_IMPORTED_MODULE_1__/* .withoutStrayBytes */ .jO)(key, budget), convert(item, depth + 1)]));
    };
    try {
        return convert(JSON.parse(text), 0);
    }
    catch (error) {
        // Its message quotes the text.
        if (error instanceof SyntaxError)
            return undefined;
        throw error;
    }
}


/***/ }),

/***/ 1174:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   Ap: () => (/* binding */ titleCharacter),
/* harmony export */   M_: () => (/* binding */ upperCharacter),
/* harmony export */   hG: () => (/* binding */ lowerCharacter),
/* harmony export */   ib: () => (/* binding */ lower),
/* harmony export */   js: () => (/* binding */ upper)
/* harmony export */ });
/* harmony import */ var _values_characters_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(8124);
/* harmony import */ var _values_text_builder_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(3657);


// Go changes the case of each character by itself and into one character. JavaScript makes "SS" of "ß", and looks at
// the neighbours of a sigma.
function upperCharacter(character) {
    if ((0,_values_characters_js__WEBPACK_IMPORTED_MODULE_0__/* .hasStrayBytes */ .Nl)(character))
        return '\ufffd';
    // Greek letters with an iota below.
    if (/[\u1f80-\u1f87\u1f90-\u1f97\u1fa0-\u1fa7]/.test(character))
        return String.fromCharCode((0,_values_characters_js__WEBPACK_IMPORTED_MODULE_0__/* .codeOf */ .$N)(character) + 8);
    if (/[\u1fb3\u1fc3\u1ff3]/.test(character))
        return String.fromCharCode((0,_values_characters_js__WEBPACK_IMPORTED_MODULE_0__/* .codeOf */ .$N)(character) + 9);
    const upper = character.toUpperCase();
    return upper.length === character.length ? upper : character;
}
function lowerCharacter(character) {
    if ((0,_values_characters_js__WEBPACK_IMPORTED_MODULE_0__/* .hasStrayBytes */ .Nl)(character))
        return '\ufffd';
    return character === 'İ' ? 'i' : character.toLowerCase();
}
function titleCharacter(character) {
    const digraph = 'ǄǅǆǇǈǉǊǋǌǱǲǳ'.indexOf(character);
    if (digraph >= 0)
        return 'ǅǈǋǲ'.charAt(Math.floor(digraph / 3));
    // Georgian has capitals, but does not begin words with them.
    return /[\u10d0-\u10ff]/.test(character) ? character : upperCharacter(character);
}
function upper(text, budget) {
    return (0,_values_text_builder_js__WEBPACK_IMPORTED_MODULE_1__/* .replaceMatches */ .QX)(text, /[\0-\x7f]+|[^]/gu, budget, ([run]) => (0,_values_characters_js__WEBPACK_IMPORTED_MODULE_0__/* .isAscii */ .ER)(run) ? run.toUpperCase() : upperCharacter(run));
}
function lower(text, budget) {
    return (0,_values_text_builder_js__WEBPACK_IMPORTED_MODULE_1__/* .replaceMatches */ .QX)(text, /[\0-\x7f]+|[^]/gu, budget, ([run]) => lowerCharacter(run));
}


/***/ }),

/***/ 4570:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   B: () => (/* binding */ divisor),
/* harmony export */   C: () => (/* binding */ functions)
/* harmony export */ });
/* harmony import */ var _values_members_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(9301);
/* harmony import */ var _values_value_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(2231);
/* harmony import */ var _conversions_js__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(5476);
/* harmony import */ var _define_js__WEBPACK_IMPORTED_MODULE_3__ = __nccwpck_require__(6926);




const sum = (a, b) => a + b;
const max = overIntegers((a, b) => (a > b ? a : b));
const functions = {
    add: (0,_define_js__WEBPACK_IMPORTED_MODULE_3__/* .deriving */ .fn)(['...any'], (terms, context) => fold([0n, ...terms], sum, context)),
    add1: (0,_define_js__WEBPACK_IMPORTED_MODULE_3__/* .deriving */ .fn)(['any'], (term, context) => fold([1n, term], sum, context)),
    sub: overTwoIntegers((a, b) => a - b),
    mul: overIntegers((a, b) => a * b),
    div: overTwoIntegers((a, b) => a / divisor(b)),
    mod: overTwoIntegers((a, b) => a % divisor(b)),
    max,
    biggest: max,
    min: overIntegers((a, b) => (a < b ? a : b)),
    maxf: overFloats((a, b) => (a === Infinity || b === Infinity ? Infinity : Math.max(a, b))),
    minf: overFloats((a, b) => (a === -Infinity || b === -Infinity ? -Infinity : Math.min(a, b))),
    floor: (0,_define_js__WEBPACK_IMPORTED_MODULE_3__/* .deriving */ .fn)(['any'], (value, context) => Math.floor((0,_conversions_js__WEBPACK_IMPORTED_MODULE_2__/* .toFloat */ .SP)(value, context))),
    ceil: (0,_define_js__WEBPACK_IMPORTED_MODULE_3__/* .deriving */ .fn)(['any'], (value, context) => Math.ceil((0,_conversions_js__WEBPACK_IMPORTED_MODULE_2__/* .toFloat */ .SP)(value, context))),
    round: (0,_define_js__WEBPACK_IMPORTED_MODULE_3__/* .deriving */ .fn)(['any', 'int', '...float'], (value, places, [threshold = 0.5], context) => {
        const scale = Number(`1e${places}`);
        const scaled = (0,_conversions_js__WEBPACK_IMPORTED_MODULE_2__/* .toFloat */ .SP)(value, context) * scale;
        // The fraction keeps its sign, so Sprig rounds every negative number down: -2.4 gives -3.
        const rounded = scaled % 1 >= threshold ? Math.ceil(scaled) : Math.floor(scaled);
        if (scaled < 0 && threshold === 0.5 && scaled - rounded > threshold) {
            context.warn('"round" rounds a negative number down, not to the nearest', 'Use printf "%.0f" for the nearest.');
        }
        return rounded / scale;
    }),
};
function divisor(number) {
    if (number === 0n)
        throw new _values_members_js__WEBPACK_IMPORTED_MODULE_0__/* .CallError */ .RA('division by zero');
    return number;
}
/** Computes in int64, which wraps around. */
function fold(values, operation, context) {
    const integers = values.map((value) => (0,_conversions_js__WEBPACK_IMPORTED_MODULE_2__/* .toInteger */ .yJ)(value, context));
    return new _values_value_js__WEBPACK_IMPORTED_MODULE_1__/* .SizedInteger */ .G5(integers.reduce((a, b) => BigInt.asIntN(64, operation(a, b))));
}
function overIntegers(operation) {
    return (0,_define_js__WEBPACK_IMPORTED_MODULE_3__/* .deriving */ .fn)(['any', '...any'], (first, rest, context) => fold([first, ...rest], operation, context));
}
function overTwoIntegers(operation) {
    return (0,_define_js__WEBPACK_IMPORTED_MODULE_3__/* .deriving */ .fn)(['any', 'any'], (a, b, context) => fold([a, b], operation, context));
}
function overFloats(operation) {
    return (0,_define_js__WEBPACK_IMPORTED_MODULE_3__/* .deriving */ .fn)(['any', '...any'], (first, rest, context) => [first, ...rest].map((value) => (0,_conversions_js__WEBPACK_IMPORTED_MODULE_2__/* .toFloat */ .SP)(value, context)).reduce(operation));
}


/***/ }),

/***/ 4759:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {


// EXPORTS
__nccwpck_require__.d(__webpack_exports__, {
  C: () => (/* binding */ functions),
  K: () => (/* binding */ percent)
});

// EXTERNAL MODULE: ./src/templates/values/characters.ts
var characters = __nccwpck_require__(8124);
// EXTERNAL MODULE: ./src/templates/values/format.ts
var values_format = __nccwpck_require__(2967);
// EXTERNAL MODULE: ./src/templates/values/text-builder.ts
var text_builder = __nccwpck_require__(3657);
// EXTERNAL MODULE: ./src/templates/functions/define.ts
var functions_define = __nccwpck_require__(6926);
// EXTERNAL MODULE: ./src/templates/values/members.ts
var members = __nccwpck_require__(9301);
// EXTERNAL MODULE: ./src/templates/values/parameters.ts
var parameters = __nccwpck_require__(156);
// EXTERNAL MODULE: ./src/templates/values/value.ts
var values_value = __nccwpck_require__(2231);
// EXTERNAL MODULE: ./src/templates/values/budget.ts
var values_budget = __nccwpck_require__(6109);
// EXTERNAL MODULE: ./src/templates/values/quote.ts
var quote = __nccwpck_require__(2002);
;// CONCATENATED MODULE: ./src/templates/functions/printf/directive.ts
/** Pads to the width, which counts characters. */
function pad(text, { width = 0, minus, zero }, budget) {
    if (text.length >= width * 2)
        return text;
    budget.makeText(width);
    const padding = (zero && !minus ? '0' : ' ').repeat(Math.max(0, width - [...text].length));
    return minus ? text + padding : padding + text;
}
function signOf(negative, { plus, space }) {
    return negative ? '-' : plus ? '+' : space ? ' ' : '';
}

;// CONCATENATED MODULE: ./src/templates/functions/printf/floats.ts


const DEFAULT_PRECISION = 6;
const FRACTION_BITS = 52;
const STEPS_PER_FLOAT = 4;
function formatFloat(number, directive, budget) {
    const { verb, width = 0 } = directive;
    if (!'vbeEfFgGxX'.includes(verb))
        return undefined;
    budget.step(STEPS_PER_FLOAT);
    const sign = signOf(number < 0 || Object.is(number, -0), directive);
    if (!Number.isFinite(number)) {
        return pad(Number.isNaN(number) ? `${sign}NaN` : `${sign || '+'}Inf`, { ...directive, zero: false }, budget);
    }
    const bare = formatSize(Math.abs(number), directive);
    const text = directive.sharp && verb !== 'v' && verb !== 'b' ? withPoint(bare, directive) : bare;
    const filled = directive.zero && !directive.minus ? text.padStart(width - sign.length, '0') : text;
    return pad(sign + (/[EGX]/.test(verb) ? filled.toUpperCase() : filled), directive, budget);
}
function formatSize(size, { verb, precision }) {
    const places = precision ?? DEFAULT_PRECISION;
    switch (verb.toLowerCase()) {
        case 'e':
            return scientific(round(exactDigits(size), places + 1), places);
        case 'f': {
            const exact = exactDigits(size);
            return fixed(round(exact, exact.point + places), places);
        }
        case 'b': {
            const { mantissa, exponent } = binaryParts(size);
            return `${mantissa}p${exponentText(exponent, 1)}`;
        }
        case 'x':
            return hexadecimal(size, precision);
        default:
            return verb === 'v' && precision === undefined ? (0,values_value/* formatNumber */.ZV)(size) : general(size, precision);
    }
}
/** `mantissa × 2^exponent`. */
function binaryParts(size) {
    const bits = new BigUint64Array(new Float64Array([size]).buffer)[0] ?? 0n;
    const biased = Number(bits >> BigInt(FRACTION_BITS));
    const leadingOne = biased === 0 ? 0n : 1n << BigInt(FRACTION_BITS);
    return { mantissa: leadingOne + BigInt.asUintN(FRACTION_BITS, bits), exponent: Math.max(biased, 1) - 1075 };
}
function trimmed(digits, point) {
    let end = digits.length;
    while (digits[end - 1] === '0')
        end--;
    return { digits: digits.slice(0, end), point: end === 0 ? 1 : point };
}
// JavaScript's own methods round a half up where Go rounds it to even, and stop at 100 places.
function exactDigits(size) {
    if (size === 0)
        return trimmed('', 1);
    const { mantissa, exponent } = binaryParts(size);
    const digits = String(exponent >= 0 ? mantissa << BigInt(exponent) : mantissa * 5n ** BigInt(-exponent));
    return trimmed(digits, digits.length + Math.min(exponent, 0));
}
function shortestDigits(size) {
    const [mantissa = '', exponent] = size.toExponential().split('e');
    return trimmed(mantissa.replace('.', ''), Number(exponent) + 1);
}
function round({ digits, point }, count) {
    if (count >= digits.length)
        return { digits, point };
    if (count < 0)
        return trimmed('', point);
    const [kept, dropped] = [digits.slice(0, count), digits.slice(count)];
    const up = dropped === '5' ? /[13579]$/.test(kept) : dropped > '5';
    const rounded = up ? String(BigInt(kept) + 1n) : kept;
    return trimmed(rounded, point + rounded.length - kept.length);
}
function exponentText(exponent, width) {
    return (exponent < 0 ? '-' : '+') + String(Math.abs(exponent)).padStart(width, '0');
}
function fraction(digits, places) {
    return places > 0 ? `.${digits.padEnd(places, '0')}` : '';
}
function scientific({ digits, point }, places) {
    return `${digits[0] ?? '0'}${fraction(digits.slice(1), places)}e${exponentText(point - 1, 2)}`;
}
function fixed({ digits, point }, places) {
    if (point <= 0)
        return `0${fraction('0'.repeat(-point) + digits, places)}`;
    return digits.slice(0, point).padEnd(point, '0') + fraction(digits.slice(point), places);
}
/** `%g`: scientific for large and small exponents, and never a zero at the end of a fraction. */
function general(size, precision) {
    const significant = Math.max(precision ?? DEFAULT_PRECISION, 1);
    const number = precision === undefined ? shortestDigits(size) : round(exactDigits(size), significant);
    const { digits, point } = number;
    return point < -3 || point > significant
        ? scientific(number, digits.length - 1)
        : fixed(number, digits.length - point);
}
function hexadecimal(size, places) {
    if (size === 0)
        return `0x0${fraction('', places ?? 0)}p+00`;
    const { mantissa, exponent } = binaryParts(size);
    const length = mantissa.toString(2).length;
    const shown = Math.min(places ?? Infinity, FRACTION_BITS / 4);
    const dropped = BigInt(FRACTION_BITS - shown * 4);
    const normal = mantissa << BigInt(FRACTION_BITS + 1 - length);
    const toEven = dropped === 0n ? 0n : (1n << (dropped - 1n)) - 1n + ((normal >> dropped) & 1n);
    const hex = ((normal + toEven) >> dropped).toString(16);
    const digits = places === undefined ? hex.slice(1).replace(/0+$/, '') : hex.slice(1);
    const power = exponent + length - 1 + (hex.startsWith('2') ? 1 : 0);
    return `0x1${fraction(digits, places ?? digits.length)}p${exponentText(power, 2)}`;
}
/** The flag `#`: always a point, and with `%g` and `%x` zeros up to the precision. */
function withPoint(text, { verb, precision = DEFAULT_PRECISION }) {
    const end = text.search(/[xX]/.test(verb) ? /p/ : /e|$/);
    const mantissa = text.slice(0, end);
    const significant = mantissa.replace('.', '').replace(/^0+/, '').length + Number(mantissa === '0');
    const zeros = 'gGx'.includes(verb) ? Math.max(0, precision - significant) : 0;
    return mantissa + (mantissa.includes('.') ? '' : '.') + '0'.repeat(zeros) + text.slice(end);
}

;// CONCATENATED MODULE: ./src/templates/functions/printf/integers.ts



const BASES = { b: 2, o: 8, O: 8, d: 10, x: 16, X: 16 };
function formatInteger(integer, directive, budget) {
    const { verb, width, precision, sharp } = directive;
    const withSpaces = { ...directive, zero: false };
    if (verb === 'c')
        return pad(characterOf(integer), directive, budget);
    if (verb === 'q') {
        return pad((0,quote/* goQuote */.d)(characterOf(integer), budget, { mark: "'", asciiOnly: directive.plus }), directive, budget);
    }
    if (verb === 'U')
        return pad(codePointName(integer, directive), withSpaces, budget);
    const base = BASES[verb];
    if (base === undefined)
        return undefined;
    if (precision === 0 && integer === 0n)
        return pad('', withSpaces, budget);
    const sign = signOf(integer < 0n, directive);
    const zeroFilled = directive.zero && !directive.minus ? (width ?? 0) - sign.length : 0;
    const digits = (integer < 0n ? -integer : integer).toString(base).padStart(precision ?? zeroFilled, '0');
    let prefix = '';
    if (sharp && base !== 10)
        prefix = base !== 8 ? `0${verb}` : digits.startsWith('0') ? '' : '0';
    const text = sign + (verb === 'O' ? '0o' : '') + prefix + (verb === 'X' ? digits.toUpperCase() : digits);
    return pad(text, withSpaces, budget);
}
function isCodePoint(integer) {
    return integer >= 0n && integer <= 0x10ffffn && (integer < 0xd800n || integer > 0xdfffn);
}
function characterOf(integer) {
    return isCodePoint(integer) ? String.fromCodePoint(Number(integer)) : '\ufffd';
}
function codePointName(integer, { precision = 0, sharp }) {
    const digits = BigInt.asUintN(64, integer).toString(16).toUpperCase();
    const shown = sharp && isCodePoint(integer) && (0,characters/* isPrintable */.C2)(characterOf(integer));
    return `U+${digits.padStart(Math.max(precision, 4), '0')}${shown ? ` '${characterOf(integer)}'` : ''}`;
}

;// CONCATENATED MODULE: ./src/templates/functions/printf/operands.ts










/** Formats the value that is argument `argument` of `printf`, from 0. A verb applies to each item of a list or map. */
function formatOperand(value, directive, argument, budget) {
    const { verb } = directive;
    if (verb === 'T')
        return pad(truncate((0,values_value/* typeName */.go)(value), value === null ? undefined : directive.precision), directive, budget);
    const format = (item) => {
        budget.step((directive.precision ?? 0) / 32);
        const text = formatItem(item, directive, budget);
        if (text !== undefined)
            return text;
        const subject = `argument ${argument + 1} ${(0,values_format/* isScalar */.jn)(value) ? 'is' : 'holds'} ${(0,values_value/* describeType */.MF)(item)}`;
        throw new members/* CallError */.RA(`%${directive.sharp ? '#' : ''}${verb} does not fit: ${subject}`, {
            hint: '%v prints any value.',
        });
    };
    if ((0,values_format/* isScalar */.jn)(value))
        return format(value);
    if (verb === 'v' && directive.sharp)
        return goSyntax(value, format, budget, 0);
    return (0,values_format/* formatNested */.xW)(value, budget, (item) => (item === null ? '<nil>' : format(item)));
}
function formatItem(value, directive, budget) {
    const { verb } = directive;
    if (typeof value === 'string')
        return formatString(value, directive, budget);
    if (value === null)
        return verb === 'v' ? pad('<nil>', directive, budget) : undefined;
    if (typeof value === 'boolean' && (verb === 't' || verb === 'v'))
        return pad(String(value), directive, budget);
    if (value instanceof values_value/* Complex */.pr) {
        const real = formatFloat(value.real, directive, budget);
        return real && `(${real}${formatFloat(value.imaginary, { ...directive, plus: true }, budget)}i)`;
    }
    // A month or a duration is a name to the verbs for strings, and a number to the others.
    const isNamed = value instanceof values_value/* GoValue */.Cs && !(value instanceof values_value/* SizedInteger */.G5 && value.type === value.kind);
    if (isNamed && 'vsqxX'.includes(verb) && !(verb === 'v' && directive.sharp)) {
        return formatString(value.toString(), directive, budget);
    }
    if (verb === 's' || (verb === 'q' && (typeof value === 'number' || typeof value === 'boolean'))) {
        return formatString((0,values_format/* formatScalar */.kQ)(value), directive, budget);
    }
    const integer = (0,values_value/* integerOf */.cP)(value);
    if (typeof value === 'number' && (integer === undefined || 'veEfFgG'.includes(verb))) {
        return formatFloat(value, directive, budget);
    }
    if (integer === undefined)
        return undefined;
    if ('eEfFgG'.includes(verb))
        return formatFloat(Number(integer), directive, budget);
    if (verb !== 'v')
        return formatInteger(integer, directive, budget);
    const asHex = directive.sharp && value instanceof values_value/* SizedInteger */.G5 && value.kind.startsWith('u');
    return formatInteger(integer, { ...directive, verb: asHex ? 'x' : 'd' }, budget);
}
function formatString(text, directive, budget) {
    const { verb, precision, sharp, plus } = directive;
    if (verb === 'x' || verb === 'X')
        return pad(hexDump(text, directive, budget), directive, budget);
    if (!'vsq'.includes(verb))
        return undefined;
    const shown = truncate(text, precision);
    if (verb === 's' || (verb === 'v' && !sharp))
        return pad(shown, directive, budget);
    const raw = verb === 'q' && sharp && !/[`\0-\x08\n-\x1f\x7f\ufeff\p{Cs}]/u.test(shown);
    return pad(raw ? `\`${shown}\`` : (0,quote/* goQuote */.d)(shown, budget, { asciiOnly: plus }), directive, budget);
}
function truncate(text, characters) {
    if (characters === undefined || text.length <= characters)
        return text;
    return [...text.slice(0, characters * 2)].slice(0, characters).join('');
}
function hexDump(text, { verb, precision, sharp, space }, budget) {
    const bytes = (0,characters/* bytesOf */.$$)(text, budget).subarray(0, precision);
    budget.step(space ? bytes.length : bytes.length / 16);
    const prefix = sharp && bytes.length > 0 ? '0x' : '';
    const digits = bytes.toString('hex');
    const dump = prefix + (space ? digits.replace(/..(?!$)/g, `$& ${prefix}`) : digits);
    return verb === 'X' ? dump.toUpperCase() : dump;
}
/** `%#v`. */
function goSyntax(value, format, budget, depth) {
    budget.step();
    if ((0,values_format/* isScalar */.jn)(value))
        return value === null ? 'interface {}(nil)' : format(value);
    (0,values_budget/* checkDepth */.kP)(depth);
    if (Array.isArray(value) && (0,values_value/* isNilList */.CG)(value))
        return `${(0,values_value/* typeName */.go)(value)}(nil)`;
    const write = (item) => goSyntax(item, format, budget, depth + 1);
    const items = Array.isArray(value)
        ? value.map(write)
        : (0,values_value/* sortedKeys */.Mf)(value).map((key) => `${format(key)}:${write(value.get(key) ?? null)}`);
    return `${(0,values_value/* typeName */.go)(value)}{${(0,text_builder/* joinTexts */.B5)(items, ', ', budget)}}`;
}

;// CONCATENATED MODULE: ./src/templates/functions/printf/index.ts





const INDEX = '(?:\\[(\\d+)\\])?';
const DIRECTIVE = new RegExp(`%([-+# 0]{0,99})(?:${INDEX}(\\*)|(\\d+))?(?:(\\.)(?:${INDEX}(\\*)|(\\d*)))?${INDEX}([^]?)`, 'gu');
const VERBS = 'vTtbcdoOqxXUeEfFgGs';
const WIDEST = 1_000_000;
/** Go's `printf`, except that it fails where Go would write a complaint such as `%!d(string=a)` into the text. */
function printf(format, values, budget) {
    let next = 0;
    let reordered = false;
    const take = (index) => {
        if (index !== undefined)
            [next, reordered] = [Number(index) - 1, true];
        const value = values[next++];
        if (value !== undefined)
            return value;
        throw new members/* CallError */.RA(`the format asks for value ${next}, but ${values.length} follow${values.length === 1 ? 's' : ''} it`);
    };
    const takeSize = (index) => {
        const value = take(index);
        const size = (0,values_value/* integerOf */.cP)(value);
        if (size === undefined)
            throw (0,parameters/* wrongArgument */.vD)(next, 'an integer for "*"', value);
        return Number(size);
    };
    const text = (0,text_builder/* replaceMatches */.QX)(format, DIRECTIVE, budget, (match) => {
        const [, flags = '', widthIndex, widthStar, widthDigits, dot, precisionIndex, precisionStar, digits, index, verb = '',] = match;
        budget.step();
        const width = widthStar ? takeSize(widthIndex) : widthDigits === undefined ? undefined : Number(widthDigits);
        const precision = precisionStar ? takeSize(precisionIndex) : dot ? Number(digits) : undefined;
        if (verb === '%')
            return '%';
        const directive = directiveOf(verb, flags, width, precision);
        const value = take(index);
        return formatOperand(value, directive, next, budget);
    });
    if (!reordered && next < values.length) {
        throw new members/* CallError */.RA(`the format uses ${next} of the ${values.length} values that follow it`);
    }
    return text;
}
function directiveOf(verb, flags, width, precision) {
    if (verb === '' || !VERBS.includes(verb)) {
        throw new members/* CallError */.RA('the format has a "%" without a known verb', { hint: 'Write "%%" for a percent sign.' });
    }
    if (Math.abs(width ?? 0) > WIDEST || (precision ?? 0) > WIDEST) {
        throw new members/* CallError */.RA(`a width or a precision passes the limit of ${WIDEST}`);
    }
    if ((precision ?? 0) < 0)
        throw new members/* CallError */.RA('a precision must not be negative');
    return {
        verb,
        width: width === undefined ? undefined : Math.abs(width),
        precision,
        // With `%v` the plus asks for the names of fields, not for a sign.
        plus: flags.includes('+') && verb !== 'v',
        minus: flags.includes('-') || (width ?? 0) < 0,
        sharp: flags.includes('#'),
        space: flags.includes(' '),
        zero: flags.includes('0'),
    };
}

;// CONCATENATED MODULE: ./src/templates/functions/printing.ts





const HTML_ESCAPES = {
    '"': '&#34;',
    "'": '&#39;',
    '&': '&amp;',
    '<': '&lt;',
    '>': '&gt;',
    '\0': '\ufffd',
};
const functions = {
    print: (0,functions_define/* deriving */.fn)(['...any'], (values, { budget }) => print(values, budget)),
    println: (0,functions_define/* deriving */.fn)(['...any'], (values, { budget }) => {
        const texts = values.map((value) => (0,values_format/* formatValue */.Fl)(value, budget));
        return `${(0,text_builder/* joinTexts */.B5)(texts, ' ', budget)}\n`;
    }),
    printf: (0,functions_define/* deriving */.fn)(['string', '...any'], (format, values, { budget }) => printf(format, values, budget)),
    html: escaping((text, budget) => (0,text_builder/* replaceMatches */.QX)(text, /["'&<>\0]/g, budget, ([mark]) => HTML_ESCAPES[mark] ?? mark)),
    js: escaping((text, budget) => (0,text_builder/* replaceMatches */.QX)(text, /[\\'"<>&=]|[^ -\x7f]/gu, budget, ([character]) => escapeForJavaScript(character))),
    urlquery: escaping((text, budget) => (0,text_builder/* replaceMatches */.QX)((0,characters/* toByteString */.pv)(text, budget), /[^\w.~-]/g, budget, ([byte]) => (byte === ' ' ? '+' : percent(byte)))),
};
/** Puts a space between two values when neither is a string. */
function print(values, budget) {
    const texts = values.map((value, index) => {
        const spaced = index > 0 && typeof value !== 'string' && typeof values[index - 1] !== 'string';
        return (spaced ? ' ' : '') + (0,values_format/* formatValue */.Fl)(value, budget);
    });
    return (0,text_builder/* joinTexts */.B5)(texts, '', budget);
}
function escaping(escape) {
    return (0,functions_define/* deriving */.fn)(['...any'], (values, { budget }) => {
        const printable = values.map((value) => value ?? '<no value>');
        return escape(print(printable, budget), budget);
    });
}
function escapeForJavaScript(character) {
    if ('\\\'"'.includes(character))
        return `\\${character}`;
    const code = (0,characters/* codeOf */.$N)(character);
    const stays = code > 0x7f && ((0,characters/* isPrintable */.C2)(character) || (0,characters/* hasStrayBytes */.Nl)(character));
    return stays ? character : `\\u${(0,characters/* hexDigits */.Se)(code, 4).toUpperCase()}`;
}
function percent(byte) {
    return `%${(0,characters/* hexDigits */.Se)((0,characters/* codeOf */.$N)(byte), 2).toUpperCase()}`;
}


/***/ }),

/***/ 8507:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   Bq: () => (/* binding */ trim),
/* harmony export */   Cn: () => (/* binding */ functions),
/* harmony export */   wE: () => (/* binding */ checkCount)
/* harmony export */ });
/* harmony import */ var _values_characters_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(8124);
/* harmony import */ var _values_format_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(2967);
/* harmony import */ var _values_members_js__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(9301);
/* harmony import */ var _values_quote_js__WEBPACK_IMPORTED_MODULE_3__ = __nccwpck_require__(2002);
/* harmony import */ var _values_text_builder_js__WEBPACK_IMPORTED_MODULE_4__ = __nccwpck_require__(3657);
/* harmony import */ var _values_value_js__WEBPACK_IMPORTED_MODULE_5__ = __nccwpck_require__(2231);
/* harmony import */ var _conversions_js__WEBPACK_IMPORTED_MODULE_6__ = __nccwpck_require__(5476);
/* harmony import */ var _define_js__WEBPACK_IMPORTED_MODULE_7__ = __nccwpck_require__(6926);
/* harmony import */ var _letter_case_js__WEBPACK_IMPORTED_MODULE_8__ = __nccwpck_require__(1174);









const trimAll = (0,_define_js__WEBPACK_IMPORTED_MODULE_7__/* .deriving */ .fn)(['string', 'string'], (cutset, text, { budget }) => {
    budget.scanText(cutset.length);
    const unwanted = new Set(cutset);
    return trim(text, (character) => unwanted.has(character), budget);
});
const functions = {
    hello: (0,_define_js__WEBPACK_IMPORTED_MODULE_7__/* .plain */ .pj)([], () => 'Hello!'),
    upper: (0,_define_js__WEBPACK_IMPORTED_MODULE_7__/* .deriving */ .fn)(['string'], (text, { budget }) => (0,_letter_case_js__WEBPACK_IMPORTED_MODULE_8__/* .upper */ .js)(text, budget)),
    lower: (0,_define_js__WEBPACK_IMPORTED_MODULE_7__/* .deriving */ .fn)(['string'], (text, { budget }) => (0,_letter_case_js__WEBPACK_IMPORTED_MODULE_8__/* .lower */ .ib)(text, budget)),
    trim: (0,_define_js__WEBPACK_IMPORTED_MODULE_7__/* .deriving */ .fn)(['string'], (text, { budget }) => trim(text, _values_characters_js__WEBPACK_IMPORTED_MODULE_0__/* .isSpace */ .xC, budget)),
    trimAll,
    trimall: trimAll,
    trimPrefix: (0,_define_js__WEBPACK_IMPORTED_MODULE_7__/* .deriving */ .fn)(['string', 'string'], (prefix, text) => text.slice(text.startsWith(prefix) ? prefix.length : 0)),
    trimSuffix: (0,_define_js__WEBPACK_IMPORTED_MODULE_7__/* .deriving */ .fn)(['string', 'string'], (suffix, text) => text.endsWith(suffix) ? text.slice(0, text.length - suffix.length) : text),
    contains: (0,_define_js__WEBPACK_IMPORTED_MODULE_7__/* .plain */ .pj)(['string', 'string'], (part, text, { budget }) => {
        budget.searchText(text, part);
        return text.includes(part);
    }),
    hasPrefix: testingEnd((text, part) => text.startsWith(part)),
    hasSuffix: testingEnd((text, part) => text.endsWith(part)),
    substr: (0,_define_js__WEBPACK_IMPORTED_MODULE_7__/* .deriving */ .fn)(['int', 'int', 'string'], (start, end, text, { budget }) => (0,_values_characters_js__WEBPACK_IMPORTED_MODULE_0__/* .editBytes */ .gt)(text, budget, (bytes) => substring(bytes, start, end))),
    trunc: (0,_define_js__WEBPACK_IMPORTED_MODULE_7__/* .deriving */ .fn)(['int', 'string'], (length, text, { budget }) => (0,_values_characters_js__WEBPACK_IMPORTED_MODULE_0__/* .editBytes */ .gt)(text, budget, (bytes) => (length < 0 ? bytes.slice(length) : bytes.slice(0, length)))),
    repeat: (0,_define_js__WEBPACK_IMPORTED_MODULE_7__/* .deriving */ .fn)(['int', 'string'], (count, text, { budget }) => repeat(text, count, budget)),
    indent: (0,_define_js__WEBPACK_IMPORTED_MODULE_7__/* .deriving */ .fn)(['int', 'string'], (width, text, { budget }) => indent(text, width, budget)),
    nindent: (0,_define_js__WEBPACK_IMPORTED_MODULE_7__/* .deriving */ .fn)(['int', 'string'], (width, text, { budget }) => `\n${indent(text, width, budget)}`),
    replace: (0,_define_js__WEBPACK_IMPORTED_MODULE_7__/* .deriving */ .fn)(['string', 'string', 'string'], (old, fresh, text, { budget }) => replace(text, old, fresh, budget)),
    quote: listing((text, budget) => (0,_values_quote_js__WEBPACK_IMPORTED_MODULE_3__/* .goQuote */ .d)(text, budget)),
    squote: listing((text) => `'${text}'`),
    cat: listing((text) => text),
    plural: (0,_define_js__WEBPACK_IMPORTED_MODULE_7__/* .plain */ .pj)(['string', 'string', 'int'], (one, many, count) => (count === 1 ? one : many)),
    join: (0,_define_js__WEBPACK_IMPORTED_MODULE_7__/* .deriving */ .fn)(['string', 'any'], (separator, list, { budget }) => (0,_values_text_builder_js__WEBPACK_IMPORTED_MODULE_4__/* .joinTexts */ .B5)((0,_conversions_js__WEBPACK_IMPORTED_MODULE_6__/* .toStrings */ .o8)(list, budget), separator, budget)),
    splitList: (0,_define_js__WEBPACK_IMPORTED_MODULE_7__/* .deriving */ .fn)(['string', 'string'], (separator, text, { budget }) => (0,_values_value_js__WEBPACK_IMPORTED_MODULE_5__/* .typed */ .nE)('[]string', split(text, separator, -1, budget))),
    split: (0,_define_js__WEBPACK_IMPORTED_MODULE_7__/* .deriving */ .fn)(['string', 'string'], (separator, text, { budget }) => numbered(split(text, separator, -1, budget), budget)),
    splitn: (0,_define_js__WEBPACK_IMPORTED_MODULE_7__/* .deriving */ .fn)(['string', 'int', 'string'], (separator, limit, text, { budget }) => numbered(split(text, separator, limit, budget), budget)),
    sortAlpha: (0,_define_js__WEBPACK_IMPORTED_MODULE_7__/* .deriving */ .fn)(['any'], (list, { budget }) => {
        const texts = Array.isArray(list) ? (0,_conversions_js__WEBPACK_IMPORTED_MODULE_6__/* .toStrings */ .o8)(list, budget) : [(0,_values_format_js__WEBPACK_IMPORTED_MODULE_1__/* .formatValue */ .Fl)(list, budget)];
        const length = texts.reduce((sum, text) => sum + text.length, 0);
        budget.step((Math.log2(texts.length + 1) * (texts.length + length / 16)) / 8);
        // Sprig sorts a list of strings in place, and templates can see that.
        return (0,_values_value_js__WEBPACK_IMPORTED_MODULE_5__/* .typed */ .nE)('[]string', (0,_values_value_js__WEBPACK_IMPORTED_MODULE_5__/* .sortStrings */ .Hz)((0,_values_value_js__WEBPACK_IMPORTED_MODULE_5__/* .typeName */ .go)(list) === '[]string' ? list : texts));
    }),
};
function testingEnd(test) {
    return (0,_define_js__WEBPACK_IMPORTED_MODULE_7__/* .plain */ .pj)(['string', 'string'], (part, text, { budget }) => {
        budget.readText(part.length);
        return test(text, part);
    });
}
/** Writes each argument but nil, with spaces between. */
function listing(write) {
    return (0,_define_js__WEBPACK_IMPORTED_MODULE_7__/* .deriving */ .fn)(['...any'], (values, { budget }) => {
        const texts = (0,_conversions_js__WEBPACK_IMPORTED_MODULE_6__/* .toStrings */ .o8)(values, budget).map((text) => write(text, budget));
        return (0,_values_text_builder_js__WEBPACK_IMPORTED_MODULE_4__/* .joinTexts */ .B5)(texts, ' ', budget);
    });
}
function trim(text, isUnwanted, budget) {
    const widthAt = (index) => ((text.codePointAt(index) ?? 0) > 0xffff ? 2 : 1);
    const drops = (from, to) => {
        budget.scanText(1);
        return isUnwanted(text.slice(from, to));
    };
    let [start, end] = [0, text.length];
    while (start < end && drops(start, start + widthAt(start)))
        start += widthAt(start);
    while (start < end && drops(end - widthAt(end - 2), end))
        end -= widthAt(end - 2);
    return text.slice(start, end);
}
function substring(bytes, start, end) {
    const from = Math.max(start, 0);
    const to = start >= 0 && (end < 0 || end > bytes.length) ? bytes.length : end;
    if (from > to || to > bytes.length)
        throw new _values_members_js__WEBPACK_IMPORTED_MODULE_2__/* .CallError */ .RA(`the bounds are out of range: the length is ${bytes.length}`);
    return bytes.slice(from, to);
}
function checkCount(count) {
    if (count < 0)
        throw new _values_members_js__WEBPACK_IMPORTED_MODULE_2__/* .CallError */ .RA('the count must not be negative');
    return count;
}
function repeat(text, count, budget) {
    budget.makeText(text.length * checkCount(count));
    return text && text.repeat(count);
}
function indent(text, width, budget) {
    const margin = repeat(' ', width, budget);
    return margin + replace(text, '\n', `\n${margin}`, budget);
}
function replace(text, old, fresh, budget) {
    if (old === '')
        return (0,_values_text_builder_js__WEBPACK_IMPORTED_MODULE_4__/* .joinTexts */ .B5)(['', ...split(text, '', -1, budget), ''], fresh, budget);
    budget.searchText(text, old);
    const result = new _values_text_builder_js__WEBPACK_IMPORTED_MODULE_4__/* .TextBuilder */ .tW(budget);
    let copied = 0;
    for (let found = text.indexOf(old); found >= 0; found = text.indexOf(old, copied)) {
        budget.scanText(1);
        result.add(text.slice(copied, found) + fresh);
        copied = found + old.length;
    }
    result.add(text.slice(copied));
    return result.toString();
}
/** At most `limit` pieces, if that is not negative. An empty separator splits between characters. */
function split(text, separator, limit, budget) {
    const pieces = [];
    if (limit === 0 || text + separator === '')
        return pieces;
    budget.searchText(text, separator);
    let start = 0;
    while (pieces.length !== limit - 1) {
        const nextCharacter = start + ((text.codePointAt(start) ?? 0) > 0xffff ? 2 : 1);
        const end = separator === '' ? nextCharacter : text.indexOf(separator, start);
        if (end < 0 || end >= text.length)
            break;
        budget.step();
        pieces.push(text.slice(start, end));
        start = end + separator.length;
    }
    pieces.push(text.slice(start));
    return pieces;
}
function numbered(pieces, budget) {
    budget.step(pieces.length * 2);
    return (0,_values_value_js__WEBPACK_IMPORTED_MODULE_5__/* .typed */ .nE)('map[string]string', new Map(pieces.map((piece, index) => [`_${index}`, piece])));
}


/***/ }),

/***/ 905:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   Bs: () => (/* binding */ joinHints),
/* harmony export */   Dy: () => (/* binding */ HELM_FUNCTIONS),
/* harmony export */   Qm: () => (/* binding */ otherToolHint)
/* harmony export */ });
const MAX_TAG_LENGTH = 200;
/** Other tools whose templates stand in manifests, and how their tags look. */
const OTHER_TOOLS = [
    ['GitHub Actions', /^\$\{\{\s*(github|secrets|env|inputs|matrix|steps|needs|vars|runner|job)\./],
    ['Prometheus', /\$(labels|value|externalLabels|externalURL)\b|\bhumanize\w*\b|\s\.(Labels|Value)\b/],
    ['Alertmanager', /\.(Common(Labels|Annotations)|GroupLabels|Alerts|ExternalURL)\b/],
    ['Helm', /\.(Values|Release|Chart|Capabilities|Files)\./],
    ['Argo', /^\{\{=?\s*(inputs|outputs|workflow|steps|tasks)\./],
    ['Grafana', /^\{\{\s*(instance|job|pod|container|node|le|quantile)\s*\}\}$|^\{\{\w+\}\}$/],
];
/** What to do in place of the functions that only Helm has. */
const HELM_FUNCTIONS = new Map([
    ['tpl', 'Only Helm has it: a value is never a template here. Put the text in a file, and use "insertTemplate".'],
    ['lookup', 'Only Helm has it: templates do not read the cluster. To keep a live value, use "keepLive".'],
    ['toToml', 'Only Helm has it. Write the TOML in a file, and use "insertTemplate".'],
]);
/** The `{{ … }}` around `offset`, with a `$` before it, if it is short and on one line. */
function tagAt({ text }, offset) {
    const from = Math.max(0, offset - MAX_TAG_LENGTH);
    const near = text.slice(from, offset + MAX_TAG_LENGTH);
    const start = near.lastIndexOf('{{', offset - from);
    const end = near.indexOf('}}', start);
    if (start === -1 || end < offset - from)
        return undefined;
    const tag = near.slice(near[start - 1] === '$' ? start - 1 : start, end + 2);
    return tag.includes('\n') ? undefined : tag;
}
/** How to keep the tag at `offset` as it is, if it looks meant for another tool. */
function otherToolHint(source, offset, dialect) {
    const tag = tagAt(source, offset);
    const tool = tag === undefined ? undefined : OTHER_TOOLS.find(([, look]) => look.test(tag))?.[0];
    if (tag === undefined || tool === undefined)
        return undefined;
    const forGo = tag.includes('`') ? `{{ ${JSON.stringify(tag)} }}` : `{{\`${tag}\`}}`;
    // A file can be taken for Nunjucks because of this very tag, and then either form works.
    const escaped = dialect === 'go' ? forGo : `{% raw %}${tag}{% endraw %} (in a Go template: ${forGo})`;
    const wholeSet = tool === 'Helm'
        ? 'A chart belongs under "helm" in the cluster file.'
        : `If none of the set's files is a template, give the set "engine: none".`;
    return `If this is meant for ${tool} or another tool, escape it: ${escaped}. ${wholeSet}`;
}
function joinHints(...hints) {
    return hints.filter((hint) => hint !== undefined).join(' ') || undefined;
}


/***/ }),

/***/ 5210:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   W: () => (/* binding */ valuesFileHint),
/* harmony export */   z: () => (/* binding */ hintForMissing)
/* harmony export */ });
/* harmony import */ var _core_data_js__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(455);
/* harmony import */ var _core_secrets_ordinary_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(7199);
/* harmony import */ var _core_suggest_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(2085);



const MAX_KEYS_LISTED = 12;
const MAX_MAPS_SEARCHED = 10_000;
/** `values.yaml`, `values-prod.yml` */
const HELM_VALUES_FILE = /^values([-.].*)?\.ya?ml$/;
/** `kind: Secret` */
const SECRET_KIND = /^kind: *["']?Secret["']?\s*$/m;
/** The likeliest reason why the map `holder` has no `name`, and what to do. */
function hintForMissing(holder, name, setting) {
    if (!(holder instanceof Map))
        return undefined;
    if (holder !== setting.copy) {
        const listed = holder.size > 0 && holder.size <= MAX_KEYS_LISTED;
        const keys = listed ? `The map has: ${[...holder.keys()].join(', ')}.` : undefined;
        return replacedMapHint(holder, name, setting) ?? (0,_core_suggest_js__WEBPACK_IMPORTED_MODULE_1__/* .didYouMean */ .a)(name, holder.keys()) ?? keys;
    }
    const helmValues = setting.package ? undefined : setting.templates.find((file) => HELM_VALUES_FILE.test(file.name));
    if (helmValues?.bytes.includes(name))
        return valuesFileHint(helmValues.name);
    const whereToSet = (0,_core_secrets_ordinary_js__WEBPACK_IMPORTED_MODULE_0__/* .isSecretKey */ .uE)(name) || isInSecret(setting)
        ? `If "${name}" is a secret, give it in "secret-vars" or in a file that SOPS has encrypted. Otherwise set it in the set's "values".`
        : `Set "${name}" in the set's "values", under "global" or in its default.yaml.`;
    return (0,_core_suggest_js__WEBPACK_IMPORTED_MODULE_1__/* .didYouMean */ .a)(name, holder.keys()) ?? whereToSet;
}
function valuesFileHint(fileName) {
    if (!HELM_VALUES_FILE.test(fileName))
        return undefined;
    return `A set's default values are read from default.yaml, and ${fileName} is taken for a template. Rename it.`;
}
function replacedMapHint(holder, name, { copy, sources }) {
    const path = pathOf(holder, copy);
    if (path === undefined)
        return undefined;
    const [winner, loser] = [path, [...path, name]].map((each) => sources.find(({ values }) => (0,_core_data_js__WEBPACK_IMPORTED_MODULE_2__/* .valueAt */ .fK)(values, each) !== undefined));
    if (winner === undefined || loser === undefined || winner === loser)
        return undefined;
    const [here, there] = [winner, loser].map((source) => source.originOf(source.values, String(path[0])));
    return `"${(0,_core_data_js__WEBPACK_IMPORTED_MODULE_2__/* .describePath */ .NH)(path)}" at ${here} replaces the whole map at ${there}, which has "${name}". To merge maps key by key, add "merge: deep" to the cluster file.`;
}
function pathOf(wanted, values) {
    const paths = new Map([[values, []]]);
    for (const [map, path] of paths) {
        if (map === wanted)
            return path;
        if (paths.size > MAX_MAPS_SEARCHED)
            continue;
        for (const [key, value] of map)
            if (value instanceof Map && !paths.has(value))
                paths.set(value, [...path, key]);
    }
    return undefined;
}
function isInSecret({ source: { text }, offset }) {
    const end = text.indexOf('\n---', offset);
    return SECRET_KIND.test(text.slice(text.lastIndexOf('\n---', offset) + 1, end < 0 ? undefined : end));
}


/***/ }),

/***/ 974:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   _: () => (/* binding */ joinFiles)
/* harmony export */ });
/** What `kontemplate template` prints: each file and a newline, with `---` where two documents would run together. */
function joinFiles(files) {
    // JSON objects alone are a stream for kubectl and jq, which a marker would break.
    const isJsonStream = files.every(({ text }) => JSON_OR_BLANK.test(text));
    let output = '';
    let open = false;
    for (const { text } of files) {
        const first = edgeLine(text, 'first');
        if (open && !isJsonStream && first !== undefined && !MARKER.test(first))
            output += '---\n';
        output += `${text}\n`;
        if (first !== undefined)
            open = !BARE_MARKER.test(edgeLine(text, 'last') ?? '');
    }
    return output;
}
/** `---`, `--- text` */
const MARKER = /^---(\s|$)/;
/** `---`, `--- # a comment` */
const BARE_MARKER = /^---(\s+#|\s*$)/;
/** `{ "kind"`, or nothing but white space */
const JSON_OR_BLANK = /^\s*(\{\s*"|$)/;
/** The first or last line that is neither blank nor a comment. */
function edgeLine(text, edge) {
    for (let position = edge === 'first' ? 0 : text.length; position >= 0 && position <= text.length;) {
        const start = position === 0 ? 0 : text.lastIndexOf('\n', position - 1) + 1;
        const lineEnd = text.indexOf('\n', position);
        const end = lineEnd === -1 ? text.length : lineEnd;
        const line = text.slice(start, end);
        if (/^\s*[^\s#]/.test(line))
            return line;
        position = edge === 'first' ? end + 1 : start - 1;
    }
    return undefined;
}


/***/ }),

/***/ 4314:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   AA: () => (/* binding */ lastAtOrBefore),
/* harmony export */   AF: () => (/* binding */ endOfMatch),
/* harmony export */   Lc: () => (/* binding */ endOfQuoted),
/* harmony export */   TL: () => (/* binding */ quoted),
/* harmony export */   jb: () => (/* binding */ findLineStarts),
/* harmony export */   kL: () => (/* binding */ Source)
/* harmony export */ });
/* harmony import */ var _core_limits_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(6419);
/* harmony import */ var _core_problems_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(8155);


/** A longer line is not quoted at all: a cut could go through a secret, whose half masking would not know. */
const MAX_EXCERPT_LENGTH = 1000;
/** Names are compared at every step, which must take a bounded time. */
const MAX_NAME_LENGTH = 1000;
/** A template's text. Tokens and nodes hold offsets into it, which become lines only when someone asks. */
class Source {
    text;
    at;
    path;
    lineStarts;
    constructor(text, at, 
    /** From the set's folder. */
    path) {
        this.text = text;
        this.at = at;
        this.path = path;
    }
    lineOf(offset) {
        this.lineStarts ??= findLineStarts(this.text);
        return lastAtOrBefore(this.lineStarts, offset) + 1;
    }
    locate(offset) {
        const line = this.lineOf(offset);
        const start = this.lineStarts?.[line - 1] ?? 0;
        const end = this.lineStarts?.[line] ?? this.text.length;
        const excerpt = end - start > MAX_EXCERPT_LENGTH ? undefined : this.text.slice(start, end).replace(/\r?\n$/, '');
        return { ...this.at, line, column: offset - start + 1, excerpt };
    }
    error(offset, message, hint) {
        return new _core_problems_js__WEBPACK_IMPORTED_MODULE_1__/* .UserError */ .yo(message, { at: this.locate(offset), hint });
    }
    checkName(start, end) {
        if (end - start > MAX_NAME_LENGTH)
            throw this.error(start, `This name passes the limit of ${MAX_NAME_LENGTH} characters`);
    }
    /** For a parser that has descended `depth` levels. */
    checkNesting(depth, offset) {
        if (depth > _core_limits_js__WEBPACK_IMPORTED_MODULE_0__/* .LIMITS */ .b.depth)
            throw this.error(offset, `The template passes the nesting limit of ${_core_limits_js__WEBPACK_IMPORTED_MODULE_0__/* .LIMITS */ .b.depth} levels`);
    }
}
function findLineStarts(text) {
    const starts = [0];
    for (let end = text.indexOf('\n'); end !== -1; end = text.indexOf('\n', end + 1))
        starts.push(end + 1);
    return starts;
}
/** The index of the last of the ascending `numbers` that is at most `wanted`, or 0. */
function lastAtOrBefore(numbers, wanted) {
    let low = 0;
    let high = numbers.length - 1;
    while (low < high) {
        const middle = (low + high + 1) >>> 1;
        if ((numbers[middle] ?? Infinity) <= wanted)
            low = middle;
        else
            high = middle - 1;
    }
    return low;
}
/** Where a match of the sticky `pattern` at `start` ends; `start` when there is none. */
function endOfMatch(pattern, text, start) {
    pattern.lastIndex = start;
    return pattern.test(text) ? pattern.lastIndex : start;
}
/** The offset after the quote that closes the one at `start`, or -1. A regular expression would overflow on a long one. */
function endOfQuoted(text, start) {
    const quote = text[start];
    for (let index = start + 1; index < text.length; index++) {
        if (text[index] === quote)
            return index + 1;
        if (text[index] === '\\' && quote !== '`')
            index++;
    }
    return -1;
}
/** A piece of a template for a message, which the place of the fault makes up for when it is too long. */
function quoted(piece) {
    return piece.length > 80 || piece.includes('\n') ? 'text' : piece.includes('"') ? piece : `"${piece}"`;
}


/***/ }),

/***/ 8017:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   J: () => (/* binding */ noNeeds),
/* harmony export */   W: () => (/* binding */ STEPS_PER_TOKEN)
/* harmony export */ });
/** A token costs more time and memory than running it does. */
const STEPS_PER_TOKEN = 2;
function noNeeds() {
    return { functions: new Set(), inserted: new Set(), included: new Set() };
}


/***/ }),

/***/ 6109:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   C1: () => (/* binding */ checkSize),
/* harmony export */   __: () => (/* binding */ Budget),
/* harmony export */   kP: () => (/* binding */ checkDepth),
/* harmony export */   oC: () => (/* binding */ LimitError)
/* harmony export */ });
/* harmony import */ var _core_limits_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(6419);
/* harmony import */ var _core_problems_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(8155);


// Bulk work is counted in steps too, at rates that keep a run that spends them all under ten seconds and 1 GiB.
const CHARACTERS_MADE_PER_STEP = 32;
const CHARACTERS_READ_PER_STEP = 128;
const CHARACTERS_SCANNED_PER_STEP = 4;
const ITEMS_COPIED_PER_STEP = 4;
const MAX_QUICK_SEARCH_LENGTH = 250;
/** A limit was reached. Functions that ignore errors never ignore this one. */
class LimitError extends _core_problems_js__WEBPACK_IMPORTED_MODULE_1__/* .UserError */ .yo {
}
/** What the templates of one run may still spend. Charge it before doing the work. */
class Budget {
    steps = 0;
    outputBytes = 0;
    /** Whether a limit of the whole run is passed, so that rendering more files would only repeat the error. */
    get exhausted() {
        return this.steps > _core_limits_js__WEBPACK_IMPORTED_MODULE_0__/* .LIMITS */ .b.steps || this.outputBytes > _core_limits_js__WEBPACK_IMPORTED_MODULE_0__/* .LIMITS */ .b.outputBytes;
    }
    step(count = 1) {
        this.steps += count;
        if (this.steps <= _core_limits_js__WEBPACK_IMPORTED_MODULE_0__/* .LIMITS */ .b.steps)
            return;
        throw new LimitError(`The templates pass the limit of ${_core_limits_js__WEBPACK_IMPORTED_MODULE_0__/* .LIMITS */ .b.steps / 1e6} million steps`, {
            hint: 'Look for a huge count or a runaway loop. Long lists, long strings and key generation count as steps too.',
        });
    }
    /** For text that goes into a rendered file. */
    output(bytes) {
        this.outputBytes += bytes;
        checkSize(this.outputBytes);
    }
    /** For a string of this length that is about to be made. */
    makeText(length) {
        checkSize(length);
        this.step(length / CHARACTERS_MADE_PER_STEP);
    }
    /** For a quick pass over text. */
    readText(length) {
        this.step(length / CHARACTERS_READ_PER_STEP);
    }
    /** For a search. V8 finds a short part in linear time, but may compare a long one at every position. */
    searchText(text, part) {
        const comparisons = part.length > MAX_QUICK_SEARCH_LENGTH ? Math.max(0, text.length - part.length) * part.length : 0;
        this.readText(text.length + comparisons / 4);
    }
    /** For work on each character. */
    scanText(length) {
        this.step(length / CHARACTERS_SCANNED_PER_STEP);
    }
    /** For a list of values that exist already. */
    copyItems(count) {
        this.step(count / ITEMS_COPIED_PER_STEP);
    }
}
function checkSize(length) {
    if (length <= _core_limits_js__WEBPACK_IMPORTED_MODULE_0__/* .LIMITS */ .b.outputBytes)
        return;
    throw new LimitError(`The output passes the size limit of ${_core_limits_js__WEBPACK_IMPORTED_MODULE_0__/* .LIMITS */ .b.outputBytes / _core_limits_js__WEBPACK_IMPORTED_MODULE_0__/* .MIB */ .D} MiB`, {
        hint: 'Look for a huge count, or a loop that doubles a string.',
    });
}
function checkDepth(depth) {
    if (depth <= _core_limits_js__WEBPACK_IMPORTED_MODULE_0__/* .LIMITS */ .b.depth)
        return;
    throw new LimitError(`A value passes the nesting limit of ${_core_limits_js__WEBPACK_IMPORTED_MODULE_0__/* .LIMITS */ .b.depth} levels`, {
        hint: 'A map that "set" or "merge" has put inside itself has no end.',
    });
}


/***/ }),

/***/ 8124:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   $$: () => (/* binding */ bytesOf),
/* harmony export */   $N: () => (/* binding */ codeOf),
/* harmony export */   C2: () => (/* binding */ isPrintable),
/* harmony export */   ER: () => (/* binding */ isAscii),
/* harmony export */   Nl: () => (/* binding */ hasStrayBytes),
/* harmony export */   Se: () => (/* binding */ hexDigits),
/* harmony export */   b6: () => (/* binding */ textOf),
/* harmony export */   dp: () => (/* binding */ byteLength),
/* harmony export */   gt: () => (/* binding */ editBytes),
/* harmony export */   jO: () => (/* binding */ withoutStrayBytes),
/* harmony export */   pv: () => (/* binding */ toByteString),
/* harmony export */   qL: () => (/* binding */ fromByteString),
/* harmony export */   t6: () => (/* binding */ SPACE),
/* harmony export */   xC: () => (/* binding */ isSpace)
/* harmony export */ });
/* harmony import */ var _core_bytes_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(9596);
/* harmony import */ var _text_builder_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(3657);


/** Go's white space, for a character class. JavaScript's `\s` has U+FEFF and lacks U+0085. */
const SPACE = '\\t-\\r \\x85\\xa0\\u1680\\u2000-\\u200a\\u2028\\u2029\\u202f\\u205f\\u3000';
const ONE_SPACE = new RegExp(`^[${SPACE}]$`);
function isSpace(character) {
    return ONE_SPACE.test(character);
}
function isAscii(text) {
    return !/[^\0-\x7f]/.test(text);
}
function isPrintable(character) {
    return /^[\p{L}\p{M}\p{N}\p{P}\p{S} ]$/u.test(character);
}
/** Whether some byte is no part of valid UTF-8. */
function hasStrayBytes(text) {
    return /\p{Cs}/u.test(text);
}
/** As Go reads a string character by character: each stray byte becomes U+FFFD. */
function withoutStrayBytes(text, budget) {
    return (0,_text_builder_js__WEBPACK_IMPORTED_MODULE_1__/* .replaceMatches */ .QX)(text, /\p{Cs}/gu, budget, () => '\ufffd');
}
function bytesOf(text, budget) {
    if (hasStrayBytes(text))
        budget.scanText(text.length * 2);
    else
        budget.readText(text.length);
    return (0,_core_bytes_js__WEBPACK_IMPORTED_MODULE_0__/* .toBytes */ .ZJ)(text);
}
function byteLength(text, budget) {
    budget.readText(text.length);
    return isAscii(text) ? text.length : bytesOf(text, budget).length;
}
/** Lets `edit` work on bytes, as Go does: it sees and returns one character for each byte. */
function editBytes(text, budget, edit) {
    return fromByteString(edit(toByteString(text, budget)), budget);
}
function toByteString(text, budget) {
    return isAscii(text) ? text : bytesOf(text, budget).toString('latin1');
}
function fromByteString(bytes, budget) {
    return isAscii(bytes) ? bytes : textOf(Buffer.from(bytes, 'latin1'), budget);
}
function textOf(bytes, budget) {
    budget.makeText(bytes.length);
    const text = bytes.toString();
    if (!text.includes('\ufffd'))
        return text;
    budget.scanText(bytes.length);
    return (0,_core_bytes_js__WEBPACK_IMPORTED_MODULE_0__/* .fromBytes */ .uK)(bytes);
}
function hexDigits(number, width) {
    return number.toString(16).padStart(width, '0');
}
function codeOf(character) {
    return character.codePointAt(0) ?? 0;
}


/***/ }),

/***/ 2967:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   Fl: () => (/* binding */ formatValue),
/* harmony export */   jn: () => (/* binding */ isScalar),
/* harmony export */   kQ: () => (/* binding */ formatScalar),
/* harmony export */   xW: () => (/* binding */ formatNested)
/* harmony export */ });
/* harmony import */ var _budget_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(6109);
/* harmony import */ var _text_builder_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(3657);
/* harmony import */ var _value_js__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(2231);



function isScalar(value) {
    return typeof value !== 'object' || value === null || value instanceof _value_js__WEBPACK_IMPORTED_MODULE_2__/* .GoValue */ .Cs;
}
/** Go's `%v`; nil is `<nil>`. Pass the run's budget: a small value can share its parts so that it prints without end. */
function formatValue(value, budget = new _budget_js__WEBPACK_IMPORTED_MODULE_0__/* .Budget */ .__()) {
    return isScalar(value) ? formatScalar(value) : formatNested(value, budget, formatScalar);
}
function formatScalar(value) {
    if (typeof value === 'string')
        return value;
    if (typeof value === 'number')
        return (0,_value_js__WEBPACK_IMPORTED_MODULE_2__/* .formatNumber */ .ZV)(value);
    return value === null ? '<nil>' : value.toString();
}
/** Go's brackets for lists and maps, around keys and items as `format` writes them. */
function formatNested(root, budget, format) {
    const text = new _text_builder_js__WEBPACK_IMPORTED_MODULE_1__/* .TextBuilder */ .tW(budget);
    const write = (value, depth) => {
        budget.step();
        if (isScalar(value))
            return text.add(format(value));
        (0,_budget_js__WEBPACK_IMPORTED_MODULE_0__/* .checkDepth */ .kP)(depth);
        if (Array.isArray(value)) {
            text.add('[');
            value.forEach((item, index) => {
                if (index > 0)
                    text.add(' ');
                write(item, depth + 1);
            });
        }
        else {
            text.add('map[');
            budget.step(value.size);
            (0,_value_js__WEBPACK_IMPORTED_MODULE_2__/* .sortedKeys */ .Mf)(value).forEach((key, index) => {
                text.add(`${index > 0 ? ' ' : ''}${format(key)}:`);
                write(value.get(key) ?? null, depth + 1);
            });
        }
        text.add(']');
    };
    write(root, 0);
    return text.toString();
}


/***/ }),

/***/ 9301:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   RA: () => (/* binding */ CallError),
/* harmony export */   b7: () => (/* binding */ naming),
/* harmony export */   g9: () => (/* binding */ callMethod),
/* harmony export */   hQ: () => (/* binding */ memberNames)
/* harmony export */ });
/* harmony import */ var _core_problems_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(8155);
/* harmony import */ var _core_suggest_js__WEBPACK_IMPORTED_MODULE_3__ = __nccwpck_require__(2085);
/* harmony import */ var _budget_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(6109);
/* harmony import */ var _value_js__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(2231);




/** The fields and methods of a time, a version or a certificate. Other values have none. */
function memberNames(value) {
    return value instanceof _value_js__WEBPACK_IMPORTED_MODULE_2__/* .GoValue */ .Cs ? Object.keys(value.members()) : [];
}
/** Calls a method or, with no arguments, reads a field. Throws a `UserError` without a location. */
function callMethod(value, name, args, budget = new _budget_js__WEBPACK_IMPORTED_MODULE_1__/* .Budget */ .__()) {
    const members = value instanceof _value_js__WEBPACK_IMPORTED_MODULE_2__/* .GoValue */ .Cs ? value.members() : {};
    const member = Object.hasOwn(members, name) ? members[name] : undefined;
    if (member === undefined) {
        throw new _core_problems_js__WEBPACK_IMPORTED_MODULE_0__/* .UserError */ .yo(`There is no field or method "${name}" in ${(0,_value_js__WEBPACK_IMPORTED_MODULE_2__/* .describeType */ .MF)(value)}`, {
            hint: (0,_core_suggest_js__WEBPACK_IMPORTED_MODULE_3__/* .didYouMean */ .a)(name, Object.keys(members)),
        });
    }
    budget.step(METHOD_STEPS);
    return naming(name, () => member(args, budget));
}
const METHOD_STEPS = 20;
/** A fault in a call, in words that follow the name of the function or method. */
class CallError extends _core_problems_js__WEBPACK_IMPORTED_MODULE_0__/* .UserError */ .yo {
}
/** Puts `name` in front of the message of a `CallError`. */
function naming(name, call) {
    try {
        return call();
    }
    catch (error) {
        if (!(error instanceof CallError))
            throw error;
        throw new _core_problems_js__WEBPACK_IMPORTED_MODULE_0__/* .UserError */ .yo(`${name}: ${error.message}`, { hint: error.problems[0]?.hint });
    }
}


/***/ }),

/***/ 156:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   EJ: () => (/* binding */ method),
/* harmony export */   Fb: () => (/* binding */ convertArgument),
/* harmony export */   ZZ: () => (/* binding */ field),
/* harmony export */   mL: () => (/* binding */ bindArguments),
/* harmony export */   vD: () => (/* binding */ wrongArgument)
/* harmony export */ });
/* harmony import */ var _format_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(2967);
/* harmony import */ var _members_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(9301);
/* harmony import */ var _value_js__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(2231);



// Looser than Go in that any number is a string, and any whole number an integer.
const CONVERSIONS = {
    any: { wanted: 'a value', convert: (value) => value },
    string: {
        wanted: 'a string',
        convert: (value) => {
            if (typeof value === 'string')
                return value;
            const number = (0,_value_js__WEBPACK_IMPORTED_MODULE_2__/* .numberOf */ .rl)(value);
            return number === undefined ? undefined : (0,_format_js__WEBPACK_IMPORTED_MODULE_0__/* .formatScalar */ .kQ)(number);
        },
        hint: 'Make one with "toString", "toJson" or "toYaml".',
    },
    bool: {
        wanted: 'a boolean',
        convert: (value) => (typeof value === 'boolean' ? value : undefined),
        hint: 'Make one with "eq", "not" or "empty".',
    },
    int: { wanted: 'an integer', convert: (value) => approximate((0,_value_js__WEBPACK_IMPORTED_MODULE_2__/* .integerOf */ .cP)(value)), hint: 'Make one with "int".' },
    int64: { wanted: 'an integer', convert: _value_js__WEBPACK_IMPORTED_MODULE_2__/* .integerOf */ .cP, hint: 'Make one with "int".' },
    float: { wanted: 'a number', convert: (value) => approximate((0,_value_js__WEBPACK_IMPORTED_MODULE_2__/* .numberOf */ .rl)(value)), hint: 'Make one with "float64".' },
    list: { wanted: 'a list', convert: (value) => (Array.isArray(value) ? value : undefined) },
    map: { wanted: 'a map', convert: (value) => (value instanceof Map ? value : value === null ? new Map() : undefined) },
};
function approximate(number) {
    return number === undefined ? undefined : Number(number);
}
/** Converts the argument at `index`, counted from 0. */
function convertArgument(type, value, index) {
    const { wanted, convert, hint } = CONVERSIONS[type];
    const converted = convert(value);
    if (converted !== undefined)
        return converted;
    throw wrongArgument(index, wanted, value, hint);
}
function wrongArgument(index, wanted, value, hint) {
    return new _members_js__WEBPACK_IMPORTED_MODULE_1__/* .CallError */ .RA(`argument ${index + 1} must be ${wanted}, but is ${(0,_value_js__WEBPACK_IMPORTED_MODULE_2__/* .describeType */ .MF)(value)}`, { hint });
}
/** Checks the number of arguments and converts each to its parameter's type. */
function bindArguments(parameters, args) {
    const variadic = parameters.at(-1)?.startsWith('.') ?? false;
    const fixed = parameters.length - Number(variadic);
    if (variadic ? args.length < fixed : args.length !== fixed) {
        const count = `${variadic ? 'at least ' : ''}${fixed} argument${fixed === 1 ? '' : 's'}`;
        throw new _members_js__WEBPACK_IMPORTED_MODULE_1__/* .CallError */ .RA(`takes ${count}, but got ${args.length}`);
    }
    return parameters.map((parameter, index) => {
        if (index < fixed)
            return convertArgument(parameter, args[index] ?? null, index);
        const type = parameter.slice('...'.length);
        return args.slice(fixed).map((value, offset) => convertArgument(type, value, fixed + offset));
    });
}
function method(parameters, run) {
    return (args, budget) => run(...bindArguments(parameters, args), budget);
}
/** A field, or a method without parameters. */
function field(read) {
    return method([], read);
}


/***/ }),

/***/ 2002:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   d: () => (/* binding */ goQuote)
/* harmony export */ });
/* harmony import */ var _characters_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(8124);
/* harmony import */ var _text_builder_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(3657);


const ESCAPES = {
    '\x07': '\\a',
    '\b': '\\b',
    '\f': '\\f',
    '\n': '\\n',
    '\r': '\\r',
    '\t': '\\t',
    '\v': '\\v',
    '\\': '\\\\',
};
/** A Go literal, as `%q` writes it. */
function goQuote(text, budget, { mark = '"', asciiOnly = false } = {}) {
    const escaped = (0,_text_builder_js__WEBPACK_IMPORTED_MODULE_1__/* .replaceMatches */ .QX)(text, /[^ -~]|["'\\]/gu, budget, ([character]) => {
        if (character === mark)
            return `\\${mark}`;
        const code = (0,_characters_js__WEBPACK_IMPORTED_MODULE_0__/* .codeOf */ .$N)(character);
        if (character !== '\\' && (0,_characters_js__WEBPACK_IMPORTED_MODULE_0__/* .isPrintable */ .C2)(character) && (code < 0x80 || !asciiOnly))
            return character;
        if (code < 0x80 || (0,_characters_js__WEBPACK_IMPORTED_MODULE_0__/* .hasStrayBytes */ .Nl)(character))
            return ESCAPES[character] ?? `\\x${(0,_characters_js__WEBPACK_IMPORTED_MODULE_0__/* .hexDigits */ .Se)(code & 0xff, 2)}`;
        return code < 0x10000 ? `\\u${(0,_characters_js__WEBPACK_IMPORTED_MODULE_0__/* .hexDigits */ .Se)(code, 4)}` : `\\U${(0,_characters_js__WEBPACK_IMPORTED_MODULE_0__/* .hexDigits */ .Se)(code, 8)}`;
    });
    return mark + escaped + mark;
}


/***/ }),

/***/ 3657:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   B5: () => (/* binding */ joinTexts),
/* harmony export */   QX: () => (/* binding */ replaceMatches),
/* harmony export */   tW: () => (/* binding */ TextBuilder)
/* harmony export */ });
/* harmony import */ var _budget_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(6109);

const PIECES_PER_CHUNK = 4096;
/** Builds a string within the budget. Joins as it goes: millions of small pieces take far more room than their text. */
class TextBuilder {
    budget;
    text = '';
    pieces = [];
    length = 0;
    constructor(budget) {
        this.budget = budget;
    }
    add(piece) {
        this.length += piece.length;
        (0,_budget_js__WEBPACK_IMPORTED_MODULE_0__/* .checkSize */ .C1)(this.length);
        this.budget.makeText(piece.length);
        if (this.pieces.push(piece) === PIECES_PER_CHUNK)
            this.toString();
    }
    toString() {
        this.text += this.pieces.join('');
        this.pieces = [];
        return this.text;
    }
}
const STEPS_PER_MATCH = 0.5;
/** `text.replace` within the budget. `pattern` has the flag `g` and never matches the empty string. */
function replaceMatches(text, pattern, budget, replacement) {
    pattern.lastIndex = 0;
    let match = pattern.exec(text);
    if (match === null)
        return text;
    const result = new TextBuilder(budget);
    let copied = 0;
    for (; match !== null; match = pattern.exec(text)) {
        budget.step(STEPS_PER_MATCH);
        result.add(text.slice(copied, match.index) + replacement(match));
        copied = match.index + match[0].length;
    }
    result.add(text.slice(copied));
    return result.toString();
}
/** `texts.join` within the budget. */
function joinTexts(texts, separator, budget) {
    budget.copyItems(texts.length);
    budget.makeText(texts.reduce((length, text) => length + text.length + separator.length, 0));
    return texts.join(separator);
}


/***/ }),

/***/ 2231:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   CG: () => (/* binding */ isNilList),
/* harmony export */   Cs: () => (/* binding */ GoValue),
/* harmony export */   Ep: () => (/* binding */ kindName),
/* harmony export */   G5: () => (/* binding */ SizedInteger),
/* harmony export */   Hn: () => (/* binding */ isTrue),
/* harmony export */   Hz: () => (/* binding */ sortStrings),
/* harmony export */   MF: () => (/* binding */ describeType),
/* harmony export */   Mf: () => (/* binding */ sortedKeys),
/* harmony export */   ZQ: () => (/* binding */ formatExponent),
/* harmony export */   ZV: () => (/* binding */ formatNumber),
/* harmony export */   cP: () => (/* binding */ integerOf),
/* harmony export */   go: () => (/* binding */ typeName),
/* harmony export */   nE: () => (/* binding */ typed),
/* harmony export */   pr: () => (/* binding */ Complex),
/* harmony export */   rl: () => (/* binding */ numberOf),
/* harmony export */   yq: () => (/* binding */ nilIfEmpty)
/* harmony export */ });
/* harmony import */ var _core_bytes_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(9596);

/** A value of a Go type that has no twin in JavaScript: an int64, a time, a version, a certificate. Never changes. */
class GoValue {
    members() {
        return {};
    }
}
/** An integer of another type than int. Sprig's arithmetic gives int64, and `index` of a string gives uint8. */
class SizedInteger extends GoValue {
    value;
    kind;
    type;
    constructor(value, kind = 'int64', type) {
        super();
        this.value = value;
        this.kind = kind;
        this.type = type ?? kind;
    }
    toString() {
        return this.value.toString();
    }
    toData() {
        return this.value;
    }
}
const declaredTypes = new WeakMap();
const nilLists = new WeakSet();
/** Gives a list or map a Go type, such as `[]string`. It stays a plain array or `Map`. */
function typed(type, collection) {
    declaredTypes.set(collection, type);
    return collection;
}
/** Marks an empty list as Go's nil slice, which differs from an empty one only in JSON: `null`. */
function nilIfEmpty(list) {
    if (list.length === 0)
        nilLists.add(list);
    return list;
}
function isNilList(list) {
    return nilLists.has(list);
}
/** Go's name for the value's type, as `%T` prints it. */
function typeName(value) {
    if (value === null)
        return '<nil>';
    if (Array.isArray(value))
        return declaredTypes.get(value) ?? '[]interface {}';
    if (value instanceof Map)
        return declaredTypes.get(value) ?? 'map[string]interface {}';
    return value instanceof GoValue ? value.type : kindName(value);
}
function kindName(value) {
    if (typeof value === 'string')
        return 'string';
    if (typeof value === 'number')
        return 'float64';
    if (typeof value === 'bigint')
        return 'int';
    if (typeof value === 'boolean')
        return 'bool';
    if (value === null)
        return 'invalid';
    if (Array.isArray(value))
        return 'slice';
    return value instanceof Map ? 'map' : value.kind;
}
/** The type in plain words, for messages: "a list". Never the value itself, which may be a secret. */
function describeType(value) {
    if (value === null)
        return 'null';
    if (typeof value === 'string')
        return 'a string';
    if (typeof value === 'boolean')
        return 'a boolean';
    if (Array.isArray(value))
        return 'a list';
    if (value instanceof Map)
        return 'a map';
    if (integerOf(value) !== undefined)
        return 'an integer';
    return value instanceof GoValue ? `a ${value.type.replace('*', '')}` : 'a decimal number';
}
/** Go's truth: all but false, zero, nil and what has no length. */
function isTrue(value) {
    if (typeof value === 'number')
        return value !== 0;
    if (typeof value !== 'object' || value === null)
        return Boolean(value);
    if (Array.isArray(value))
        return value.length > 0;
    if (value instanceof Map)
        return value.size > 0;
    if (value instanceof Complex)
        return value.real !== 0 || value.imaginary !== 0;
    return !(value instanceof SizedInteger) || value.value !== 0n;
}
/** The value as an integer, if it is one of any type. A whole float64 counts, since YAML gives nothing else. */
function integerOf(value) {
    if (typeof value === 'bigint')
        return value;
    if (typeof value === 'number')
        return Number.isInteger(value) && Math.abs(value) < 2 ** 63 ? BigInt(value) : undefined;
    return value instanceof SizedInteger ? value.value : undefined;
}
/** The value as a real number, if it is one of any type. JavaScript compares the two kinds exactly. */
function numberOf(value) {
    return typeof value === 'number' ? value : integerOf(value);
}
/** The keys in the order in which Go prints and visits them. */
function sortedKeys(map) {
    return sortStrings([...map.keys()]);
}
/** Sorts in place, by bytes. */
function sortStrings(texts) {
    return texts.some((text) => /[\ud800-\udfff]/.test(text)) ? texts.sort(_core_bytes_js__WEBPACK_IMPORTED_MODULE_0__/* .compareBytes */ .Xo) : texts.sort();
}
/** `%v` of a float64, except that a whole number is written in digits: Go's `1e+06` is no use in a manifest. */
function formatNumber(number) {
    const size = Math.abs(number);
    if (Number.isInteger(number) && size < 1e21)
        return Object.is(number, -0) ? '-0' : String(number);
    if (!Number.isFinite(number))
        return Number.isNaN(number) ? 'NaN' : number > 0 ? '+Inf' : '-Inf';
    return size >= 1e-4 && size < 1e6 ? String(number) : formatExponent(number);
}
/** The shortest form with an exponent, which in Go has at least two digits. */
function formatExponent(number) {
    return number.toExponential().replace(/(?<=e[+-])(?=\d$)/, '0');
}
/** What a literal such as `1+2i` gives. */
class Complex extends GoValue {
    real;
    imaginary;
    type = 'complex128';
    kind = 'complex128';
    constructor(real, imaginary) {
        super();
        this.real = real;
        this.imaginary = imaginary;
    }
    toString() {
        return `(${formatNumber(this.real)}${formatNumber(this.imaginary).replace(/^(?![+-])/, '+')}i)`;
    }
    toData() {
        return undefined;
    }
}


/***/ }),

/***/ 2613:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("assert");

/***/ }),

/***/ 6982:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("crypto");

/***/ }),

/***/ 4434:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("events");

/***/ }),

/***/ 9896:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("fs");

/***/ }),

/***/ 8611:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("http");

/***/ }),

/***/ 5692:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("https");

/***/ }),

/***/ 9278:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("net");

/***/ }),

/***/ 4573:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:buffer");

/***/ }),

/***/ 1421:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:child_process");

/***/ }),

/***/ 7598:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:crypto");

/***/ }),

/***/ 8474:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:events");

/***/ }),

/***/ 3024:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:fs");

/***/ }),

/***/ 1455:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:fs/promises");

/***/ }),

/***/ 7067:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:http");

/***/ }),

/***/ 4708:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:https");

/***/ }),

/***/ 7030:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:net");

/***/ }),

/***/ 8161:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:os");

/***/ }),

/***/ 6760:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:path");

/***/ }),

/***/ 1792:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:querystring");

/***/ }),

/***/ 8321:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:stream/consumers");

/***/ }),

/***/ 8500:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:timers/promises");

/***/ }),

/***/ 3136:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:url");

/***/ }),

/***/ 8877:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:v8");

/***/ }),

/***/ 714:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:vm");

/***/ }),

/***/ 8522:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:zlib");

/***/ }),

/***/ 857:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("os");

/***/ }),

/***/ 4756:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("tls");

/***/ }),

/***/ 2018:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("tty");

/***/ }),

/***/ 7016:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("url");

/***/ }),

/***/ 9023:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("util");

/***/ })

/******/ });
/************************************************************************/
/******/ // The module cache
/******/ var __webpack_module_cache__ = {};
/******/ 
/******/ // The require function
/******/ function __nccwpck_require__(moduleId) {
/******/ 	// Check if module is in cache
/******/ 	var cachedModule = __webpack_module_cache__[moduleId];
/******/ 	if (cachedModule !== undefined) {
/******/ 		return cachedModule.exports;
/******/ 	}
/******/ 	// Create a new module (and put it into the cache)
/******/ 	var module = __webpack_module_cache__[moduleId] = {
/******/ 		// no module.id needed
/******/ 		// no module.loaded needed
/******/ 		exports: {}
/******/ 	};
/******/ 
/******/ 	// Execute the module function
/******/ 	var threw = true;
/******/ 	try {
/******/ 		__webpack_modules__[moduleId].call(module.exports, module, module.exports, __nccwpck_require__);
/******/ 		threw = false;
/******/ 	} finally {
/******/ 		if(threw) delete __webpack_module_cache__[moduleId];
/******/ 	}
/******/ 
/******/ 	// Return the exports of the module
/******/ 	return module.exports;
/******/ }
/******/ 
/******/ // expose the modules object (__webpack_modules__)
/******/ __nccwpck_require__.m = __webpack_modules__;
/******/ 
/************************************************************************/
/******/ /* webpack/runtime/asset-relocator-loader */
/******/ if (typeof __nccwpck_require__ !== 'undefined') __nccwpck_require__.ab = decodeURIComponent(new URL('.', import.meta.url).pathname).slice(import.meta.url.match(/^file:\/\/\/\w:/) ? 1 : 0, -1) + "/";
/******/ 
/******/ /* webpack/runtime/async module */
/******/ (() => {
/******/ 	var webpackQueues = typeof Symbol === "function" ? Symbol("webpack queues") : "__webpack_queues__";
/******/ 	var webpackExports = typeof Symbol === "function" ? Symbol("webpack exports") : "__webpack_exports__";
/******/ 	var webpackError = typeof Symbol === "function" ? Symbol("webpack error") : "__webpack_error__";
/******/ 	var resolveQueue = (queue) => {
/******/ 		if(queue && queue.d < 1) {
/******/ 			queue.d = 1;
/******/ 			queue.forEach((fn) => (fn.r--));
/******/ 			queue.forEach((fn) => (fn.r-- ? fn.r++ : fn()));
/******/ 		}
/******/ 	}
/******/ 	var wrapDeps = (deps) => (deps.map((dep) => {
/******/ 		if(dep !== null && typeof dep === "object") {
/******/ 			if(dep[webpackQueues]) return dep;
/******/ 			if(dep.then) {
/******/ 				var queue = [];
/******/ 				queue.d = 0;
/******/ 				dep.then((r) => {
/******/ 					obj[webpackExports] = r;
/******/ 					resolveQueue(queue);
/******/ 				}, (e) => {
/******/ 					obj[webpackError] = e;
/******/ 					resolveQueue(queue);
/******/ 				});
/******/ 				var obj = {};
/******/ 				obj[webpackQueues] = (fn) => (fn(queue));
/******/ 				return obj;
/******/ 			}
/******/ 		}
/******/ 		var ret = {};
/******/ 		ret[webpackQueues] = x => {};
/******/ 		ret[webpackExports] = dep;
/******/ 		return ret;
/******/ 	}));
/******/ 	__nccwpck_require__.a = (module, body, hasAwait) => {
/******/ 		var queue;
/******/ 		hasAwait && ((queue = []).d = -1);
/******/ 		var depQueues = new Set();
/******/ 		var exports = module.exports;
/******/ 		var currentDeps;
/******/ 		var outerResolve;
/******/ 		var reject;
/******/ 		var promise = new Promise((resolve, rej) => {
/******/ 			reject = rej;
/******/ 			outerResolve = resolve;
/******/ 		});
/******/ 		promise[webpackExports] = exports;
/******/ 		promise[webpackQueues] = (fn) => (queue && fn(queue), depQueues.forEach(fn), promise["catch"](x => {}));
/******/ 		module.exports = promise;
/******/ 		body((deps) => {
/******/ 			currentDeps = wrapDeps(deps);
/******/ 			var fn;
/******/ 			var getResult = () => (currentDeps.map((d) => {
/******/ 				if(d[webpackError]) throw d[webpackError];
/******/ 				return d[webpackExports];
/******/ 			}))
/******/ 			var promise = new Promise((resolve) => {
/******/ 				fn = () => (resolve(getResult));
/******/ 				fn.r = 0;
/******/ 				var fnQueue = (q) => (q !== queue && !depQueues.has(q) && (depQueues.add(q), q && !q.d && (fn.r++, q.push(fn))));
/******/ 				currentDeps.map((dep) => (dep[webpackQueues](fnQueue)));
/******/ 			});
/******/ 			return fn.r ? promise : getResult();
/******/ 		}, (err) => ((err ? reject(promise[webpackError] = err) : outerResolve(exports)), resolveQueue(queue)));
/******/ 		queue && queue.d < 0 && (queue.d = 0);
/******/ 	};
/******/ })();
/******/ 
/******/ /* webpack/runtime/compat get default export */
/******/ (() => {
/******/ 	// getDefaultExport function for compatibility with non-harmony modules
/******/ 	__nccwpck_require__.n = (module) => {
/******/ 		var getter = module && module.__esModule ?
/******/ 			() => (module['default']) :
/******/ 			() => (module);
/******/ 		__nccwpck_require__.d(getter, { a: getter });
/******/ 		return getter;
/******/ 	};
/******/ })();
/******/ 
/******/ /* webpack/runtime/define property getters */
/******/ (() => {
/******/ 	// define getter functions for harmony exports
/******/ 	__nccwpck_require__.d = (exports, definition) => {
/******/ 		for(var key in definition) {
/******/ 			if(__nccwpck_require__.o(definition, key) && !__nccwpck_require__.o(exports, key)) {
/******/ 				Object.defineProperty(exports, key, { enumerable: true, get: definition[key] });
/******/ 			}
/******/ 		}
/******/ 	};
/******/ })();
/******/ 
/******/ /* webpack/runtime/ensure chunk */
/******/ (() => {
/******/ 	__nccwpck_require__.f = {};
/******/ 	// This file contains only the entry chunk.
/******/ 	// The chunk loading function for additional chunks
/******/ 	__nccwpck_require__.e = (chunkId) => {
/******/ 		return Promise.all(Object.keys(__nccwpck_require__.f).reduce((promises, key) => {
/******/ 			__nccwpck_require__.f[key](chunkId, promises);
/******/ 			return promises;
/******/ 		}, []));
/******/ 	};
/******/ })();
/******/ 
/******/ /* webpack/runtime/get javascript chunk filename */
/******/ (() => {
/******/ 	// This function allow to reference async chunks
/******/ 	__nccwpck_require__.u = (chunkId) => {
/******/ 		// return url for filenames based on template
/******/ 		return "" + chunkId + ".index.js";
/******/ 	};
/******/ })();
/******/ 
/******/ /* webpack/runtime/hasOwnProperty shorthand */
/******/ (() => {
/******/ 	__nccwpck_require__.o = (obj, prop) => (Object.prototype.hasOwnProperty.call(obj, prop))
/******/ })();
/******/ 
/******/ /* webpack/runtime/make namespace object */
/******/ (() => {
/******/ 	// define __esModule on exports
/******/ 	__nccwpck_require__.r = (exports) => {
/******/ 		if(typeof Symbol !== 'undefined' && Symbol.toStringTag) {
/******/ 			Object.defineProperty(exports, Symbol.toStringTag, { value: 'Module' });
/******/ 		}
/******/ 		Object.defineProperty(exports, '__esModule', { value: true });
/******/ 	};
/******/ })();
/******/ 
/******/ /* webpack/runtime/import chunk loading */
/******/ (() => {
/******/ 	// no baseURI
/******/ 	
/******/ 	// object to store loaded and loading chunks
/******/ 	// undefined = chunk not loaded, null = chunk preloaded/prefetched
/******/ 	// [resolve, Promise] = chunk loading, 0 = chunk loaded
/******/ 	var installedChunks = {
/******/ 		792: 0
/******/ 	};
/******/ 	
/******/ 	var installChunk = (data) => {
/******/ 		var {ids, modules, runtime} = data;
/******/ 		// add "modules" to the modules object,
/******/ 		// then flag all "ids" as loaded and fire callback
/******/ 		var moduleId, chunkId, i = 0;
/******/ 		for(moduleId in modules) {
/******/ 			if(__nccwpck_require__.o(modules, moduleId)) {
/******/ 				__nccwpck_require__.m[moduleId] = modules[moduleId];
/******/ 			}
/******/ 		}
/******/ 		if(runtime) runtime(__nccwpck_require__);
/******/ 		for(;i < ids.length; i++) {
/******/ 			chunkId = ids[i];
/******/ 			if(__nccwpck_require__.o(installedChunks, chunkId) && installedChunks[chunkId]) {
/******/ 				installedChunks[chunkId][0]();
/******/ 			}
/******/ 			installedChunks[ids[i]] = 0;
/******/ 		}
/******/ 	
/******/ 	}
/******/ 	
/******/ 	__nccwpck_require__.f.j = (chunkId, promises) => {
/******/ 			// import() chunk loading for javascript
/******/ 			var installedChunkData = __nccwpck_require__.o(installedChunks, chunkId) ? installedChunks[chunkId] : undefined;
/******/ 			if(installedChunkData !== 0) { // 0 means "already installed".
/******/ 	
/******/ 				// a Promise means "currently loading".
/******/ 				if(installedChunkData) {
/******/ 					promises.push(installedChunkData[1]);
/******/ 				} else {
/******/ 					if(true) { // all chunks have JS
/******/ 						// setup Promise in chunk cache
/******/ 						var promise = import("./" + __nccwpck_require__.u(chunkId)).then(installChunk, (e) => {
/******/ 							if(installedChunks[chunkId] !== 0) installedChunks[chunkId] = undefined;
/******/ 							throw e;
/******/ 						});
/******/ 						var promise = Promise.race([promise, new Promise((resolve) => (installedChunkData = installedChunks[chunkId] = [resolve]))])
/******/ 						promises.push(installedChunkData[1] = promise);
/******/ 					}
/******/ 				}
/******/ 			}
/******/ 	};
/******/ 	
/******/ 	// no prefetching
/******/ 	
/******/ 	// no preloaded
/******/ 	
/******/ 	// no external install chunk
/******/ 	
/******/ 	// no on chunks loaded
/******/ })();
/******/ 
/************************************************************************/
/******/ 
/******/ // startup
/******/ // Load entry module and return exports
/******/ // This entry module used 'module' so it can't be inlined
/******/ var __webpack_exports__ = __nccwpck_require__(2957);
/******/ __webpack_exports__ = await __webpack_exports__;
/******/ 
