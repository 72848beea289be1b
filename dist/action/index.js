import { createRequire as __WEBPACK_EXTERNAL_createRequire } from "module";
import * as __WEBPACK_EXTERNAL_MODULE_data_text_javascript_export_const_OidcClient_undefined_e13753dd__ from "data:text/javascript,export const OidcClient = undefined";
/******/ var __webpack_modules__ = ({

/***/ 36769:
/***/ ((module, __unused_webpack___webpack_exports__, __nccwpck_require__) => {

__nccwpck_require__.a(module, async (__webpack_handle_async_dependencies__, __webpack_async_result__) => { try {
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(73024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__nccwpck_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_os__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(48161);
/* harmony import */ var node_os__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__nccwpck_require__.n(node_os__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_2___default = /*#__PURE__*/__nccwpck_require__.n(node_path__WEBPACK_IMPORTED_MODULE_2__);
/* harmony import */ var _actions_core__WEBPACK_IMPORTED_MODULE_3__ = __nccwpck_require__(46530);
/* harmony import */ var _core_problems_js__WEBPACK_IMPORTED_MODULE_4__ = __nccwpck_require__(68155);
/* harmony import */ var _step_js__WEBPACK_IMPORTED_MODULE_5__ = __nccwpck_require__(32058);






const env = { ...process.env };
let tempDir;
try {
    const runnerTemp = (0,node_path__WEBPACK_IMPORTED_MODULE_2__.resolve)(env.RUNNER_TEMP || (0,node_os__WEBPACK_IMPORTED_MODULE_1__.tmpdir)());
    const resultsDir = (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.mkdtempSync)((0,node_path__WEBPACK_IMPORTED_MODULE_2__.join)(runnerTemp, 'kontemplate-results-'));
    tempDir = (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.mkdtempSync)((0,node_path__WEBPACK_IMPORTED_MODULE_2__.join)(runnerTemp, 'kontemplate-private-'));
    // post.ts removes this folder if the step is killed.
    _actions_core__WEBPACK_IMPORTED_MODULE_3__.saveState('tempDir', tempDir);
    const succeeded = await (0,_step_js__WEBPACK_IMPORTED_MODULE_5__/* .runStep */ .e)(env, { workspace: (0,node_path__WEBPACK_IMPORTED_MODULE_2__.resolve)(env.GITHUB_WORKSPACE || '.'), tempDir, resultsDir });
    process.exitCode = succeeded ? 0 : 1;
}
catch (error) {
    _actions_core__WEBPACK_IMPORTED_MODULE_3__.setFailed((0,_core_problems_js__WEBPACK_IMPORTED_MODULE_4__/* .describeBug */ .WP)(error));
}
finally {
    if (tempDir !== undefined)
        (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.rmSync)(tempDir, { recursive: true, force: true, maxRetries: 3 });
}

__webpack_async_result__();
} catch(e) { __webpack_async_result__(e); } }, 1);

/***/ }),

/***/ 32058:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {


// EXPORTS
__nccwpck_require__.d(__webpack_exports__, {
  e: () => (/* binding */ runStep)
});

// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __nccwpck_require__(76760);
// EXTERNAL MODULE: external "node:timers/promises"
var promises_ = __nccwpck_require__(58500);
// EXTERNAL MODULE: ./node_modules/@actions/core/lib/core.js + 7 modules
var core = __nccwpck_require__(46530);
// EXTERNAL MODULE: ./src/core/cleanup.ts
var cleanup = __nccwpck_require__(3639);
// EXTERNAL MODULE: ./src/core/time.ts
var time = __nccwpck_require__(22334);
// EXTERNAL MODULE: ./src/secrets/secrets.ts + 2 modules
var secrets = __nccwpck_require__(20373);
;// CONCATENATED MODULE: ./src/commands/invocation.ts



/**
 * What the runs of one step or one command line share: the signal, the secrets, the caches and the log. The front end
 * makes it. Nothing of a run is kept in the process, so several can go side by side.
 */
class Invocation {
    log;
    clock;
    /** The front end adds the secrets that it was given. Every run masks them, and those of the other runs. */
    secrets = new secrets/* Secrets */.Sb();
    caches = { streams: new Map() };
    controller = (0,cleanup/* controllerUnder */.R0)();
    constructor(log, clock = time/* SYSTEM_CLOCK */.Vc) {
        this.log = log;
        this.clock = clock;
    }
    get signal() {
        return this.controller.signal;
    }
    /** Every run stops writing, and reports what it has done. */
    cancel() {
        this.controller.abort();
    }
    /** While `work` runs, SIGINT and SIGTERM cancel. At other times they end the process, also in a busy template. */
    cancellable(work) {
        return (0,cleanup/* abortingOnSignal */._l)(this.controller, work);
    }
}

// EXTERNAL MODULE: ./src/core/problems.ts
var core_problems = __nccwpck_require__(68155);
// EXTERNAL MODULE: ./src/manifests/render.ts + 31 modules
var render = __nccwpck_require__(73558);
// EXTERNAL MODULE: ./src/commands/output-files.ts
var output_files = __nccwpck_require__(57123);
// EXTERNAL MODULE: ./src/report/mask.ts + 1 modules
var report_mask = __nccwpck_require__(53318);
;// CONCATENATED MODULE: ./src/report/model.ts
/** The report of a run that has found out nothing yet. */
function emptyReport({ command, dryRun, clusterFile, context, include, exclude, selector, }) {
    const nothing = { objects: 0, changes: [], waited: false, failures: [], errors: [], warnings: [], notices: [] };
    return { command, dryRun, clusterFile, context, filter: { include, exclude, selector }, ...nothing };
}

// EXTERNAL MODULE: ./src/core/collections.ts
var collections = __nccwpck_require__(75478);
// EXTERNAL MODULE: ./src/kubernetes/identity.ts
var identity = __nccwpck_require__(58096);
;// CONCATENATED MODULE: ./src/review/renames.ts


/** kustomize's generators add a hash without vowels to a name: `settings-7g2fk9b4mt`. */
const HASHED_NAME = /^(.+)-[2456789bcdfghkmt]{10}$/;
/**
 * Pairs the creation and the deletion of an object whose name changes only in its hash, so that a report shows them
 * as one change. It comes before masking, which tells from both versions which secrets change.
 */
function pairRenames(changes) {
    const candidates = changes.filter(({ action, id, hook }) => (action === 'create' || action === 'delete') && !hook && HASHED_NAME.test(id.name));
    const namesakes = (0,collections/* groupBy */.$)(candidates, ({ id }) => [(0,identity/* typeOf */.QP)(id), id.namespace, HASHED_NAME.exec(id.name)?.[1]].join('/'));
    const paired = new Map();
    for (const same of namesakes.values()) {
        const [created, deleted] = ['create', 'delete'].map((wanted) => same.find(({ action }) => action === wanted));
        // A deploy that stopped between the two must show each in its own state.
        if (same.length !== 2 || !created || !deleted || created.result !== deleted.result || created.error)
            continue;
        // A pruned object's `before` holds only its name, so it is no use for a diff.
        const before = deleted.live ?? (deleted.set === undefined ? undefined : deleted.before);
        paired.set(created, { ...created, replaces: deleted.id.name, before });
        paired.set(deleted, { ...deleted, isReplaced: true });
    }
    return changes.map((change) => paired.get(change) ?? change);
}

;// CONCATENATED MODULE: ./src/secrets/masked-log.ts
/** The front end's log as a run uses it: every line is masked, and the debug log has the time of each stage. */
class MaskedLog {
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







/** One command on one cluster file. It keeps what each stage has found, so that a later failure loses none of it. */
class Run {
    options;
    invocation;
    context;
    found;
    output = { files: [], withoutSecrets: () => ({ files: [], warnings: [] }) };
    /** Advice is held until the end, because a text in it may yet turn out to be secret. */
    advice = new core_problems/* Advice */.Zq();
    log;
    constructor(options, invocation) {
        this.options = options;
        this.invocation = invocation;
        const { command, timeoutMs, verbose } = options;
        const { clock, signal, caches } = invocation;
        const secrets = invocation.secrets.forRun();
        this.log = new MaskedLog(invocation.log, secrets, verbose);
        this.context = { command, timeoutMs, clock, signal, caches, secrets, log: this.log, warn: this.advice.warn };
        this.found = emptyReport(options);
    }
    get hasErrors() {
        return this.found.errors.length > 0;
    }
    async render() {
        const { options, context } = this;
        context.log.stage('Render');
        const rendered = await (0,render/* render */.XX)(options, context);
        this.note({ context: options.context ?? rendered.cluster.context });
        return rendered;
    }
    /** Errors are added to the earlier ones. Other findings replace them. */
    note({ errors = [], ...findings }) {
        this.found = { ...this.found, ...findings, errors: [...this.found.errors, ...errors] };
    }
    stopIfWarned() {
        if (!this.options.strict || this.advice.warnings.length === 0)
            return;
        throw new core_problems/* UserError */.yo('There are warnings, and "strict" makes them fail the run');
    }
    /** Writes the output files, unless `strict` stops the run first. */
    deliver(rendered, output) {
        const { outputDir } = this.options;
        if (outputDir !== undefined)
            (0,output_files/* checkNames */.LN)(rendered);
        this.stopIfWarned();
        if (outputDir !== undefined)
            (0,output_files/* writeOutput */.zh)(output.files, outputDir, this.options);
        this.output = { ...this.output, ...output };
    }
    /** Runs `command`, and masks all that it has found. Throws only for a bug of ours. */
    async outcomeOf(command) {
        try {
            await command(this);
            if (!this.hasErrors)
                this.stopIfWarned();
        }
        catch (error) {
            this.note({ errors: (0,core_problems/* problemsOf */.GW)(error) });
        }
        this.log.endStage();
        const { warnings, notices } = this.advice;
        const changes = pairRenames(this.found.changes);
        return { ...this.output, report: (0,report_mask/* maskReport */.f)({ ...this.found, changes, warnings, notices }, this.context.secrets) };
    }
}

;// CONCATENATED MODULE: ./src/commands/main.ts




const deploy = async (run) => (await Promise.all(/* import() */[__nccwpck_require__.e(371), __nccwpck_require__.e(289), __nccwpck_require__.e(745), __nccwpck_require__.e(373), __nccwpck_require__.e(376), __nccwpck_require__.e(450), __nccwpck_require__.e(414), __nccwpck_require__.e(294)]).then(__nccwpck_require__.bind(__nccwpck_require__, 39294))).apply(run);
/** A command is loaded only when it runs, so that a plain `template` starts without the objects and the cluster. */
const IMPLEMENTATIONS = {
    template,
    validate: async (run) => (await Promise.all(/* import() */[__nccwpck_require__.e(371), __nccwpck_require__.e(745)]).then(__nccwpck_require__.bind(__nccwpck_require__, 69745))).renderObjects(run),
    diff: async (run) => (await Promise.all(/* import() */[__nccwpck_require__.e(371), __nccwpck_require__.e(289), __nccwpck_require__.e(745), __nccwpck_require__.e(373), __nccwpck_require__.e(376), __nccwpck_require__.e(414), __nccwpck_require__.e(626)]).then(__nccwpck_require__.bind(__nccwpck_require__, 49626))).diff(run),
    apply: deploy,
    create: deploy,
    replace: deploy,
    delete: async (run) => (await Promise.all(/* import() */[__nccwpck_require__.e(371), __nccwpck_require__.e(289), __nccwpck_require__.e(745), __nccwpck_require__.e(373), __nccwpck_require__.e(376), __nccwpck_require__.e(450), __nccwpck_require__.e(27)]).then(__nccwpck_require__.bind(__nccwpck_require__, 42027))).remove(run),
};
/** One run, from the cluster file to the report. Throws only for a bug of ours. */
function runCommand(options, invocation) {
    return new Run(options, invocation).outcomeOf(IMPLEMENTATIONS[options.command]);
}
async function template(run) {
    if ((0,render/* makesObjects */.UB)(run.options))
        return void (await (await Promise.all(/* import() */[__nccwpck_require__.e(371), __nccwpck_require__.e(745)]).then(__nccwpck_require__.bind(__nccwpck_require__, 69745))).renderObjects(run));
    const { files, problems } = await run.render();
    (0,core_problems/* throwIfAny */.MI)(problems);
    run.deliver(files, { files: files.map((file) => ({ name: (0,output_files/* outputName */.Vf)(file), text: file.text })) });
}

// EXTERNAL MODULE: ./src/github/ask.ts
var ask = __nccwpck_require__(134);
// EXTERNAL MODULE: ./src/github/event.ts + 1 modules
var github_event = __nccwpck_require__(57612);
// EXTERNAL MODULE: ./src/github/key.ts
var key = __nccwpck_require__(9040);
// EXTERNAL MODULE: ./src/core/retry.ts
var retry = __nccwpck_require__(27253);
// EXTERNAL MODULE: ./src/report/states.ts
var states = __nccwpck_require__(49014);
// EXTERNAL MODULE: ./src/github/error.ts
var github_error = __nccwpck_require__(96661);
;// CONCATENATED MODULE: ./src/github/publish.ts



const PERMISSION_HINT = 'Give the job "permissions: pull-requests: write", or set "comment: false".';
/** Posts or updates the comment on the event's pull request, and gives its URL. What GitHub refuses is a warning. */
async function publishComment(report, event, { token, commentKey, label, warn, sleep }) {
    const { apiUrl, repository } = event;
    const onPullRequest = event.pullRequest !== undefined || event.headLabel !== undefined;
    const due = onPullRequest ? !(0,states/* onlyRenders */.i4)(report) : event.pushed !== undefined && (0,states/* writes */.D3)(report);
    if (!due || repository === undefined)
        return undefined;
    if (!token) {
        const hint = 'Leave "github-token" out to use the job\'s own, or set "comment: false".';
        if (onPullRequest)
            warn({ message: 'No comment was posted, because "github-token" is empty', hint });
        return undefined;
    }
    const [{ GithubApi }, { syncComment }] = await Promise.all([Promise.all(/* import() */[__nccwpck_require__.e(351), __nccwpck_require__.e(943)]).then(__nccwpck_require__.bind(__nccwpck_require__, 28943)), __nccwpck_require__.e(/* import() */ 117).then(__nccwpck_require__.bind(__nccwpck_require__, 49117))]);
    const api = new GithubApi({ apiUrl, repository, token });
    const task = { report, event, commentKey, label, warn };
    try {
        return await (0,retry/* withRetries */.LH)(() => syncComment(api, task), { ...github_error/* GITHUB_RETRIES */.N5, sleep });
    }
    catch (error) {
        if (!(error instanceof github_error/* GithubError */.E1))
            throw error;
        const { message, hint } = explain(error, event);
        warn({ message: message.replaceAll(token, '***'), hint });
        return undefined;
    }
}
function explain(error, event) {
    const cause = error.status === undefined ? error.message : `GitHub answered ${error.status}, ${error.message}`;
    const message = `Could not comment on the pull request, so the report is only in the job summary: ${cause}`;
    return { message, hint: hintFor(error, event) };
}
function hintFor({ status, message, isTransient }, { fromFork, name }) {
    if (isTransient)
        return 'An earlier comment may be out of date. Run the job again later.';
    if (status === 401)
        return 'Check "github-token": it may have expired.';
    if (/locked/i.test(message))
        return 'Unlock the conversation.';
    if (status !== 403 && status !== 404)
        return undefined;
    return fromFork && name !== 'pull_request_target'
        ? 'A pull request from a fork gets a read-only token. See "Forks" in docs/review.md.'
        : PERMISSION_HINT;
}

// EXTERNAL MODULE: ./src/report/summary.ts
var summary = __nccwpck_require__(57994);
// EXTERNAL MODULE: ./src/core/wording.ts
var wording = __nccwpck_require__(37711);
// EXTERNAL MODULE: ./src/review/diff/hunks.ts + 1 modules
var hunks = __nccwpck_require__(92137);
// EXTERNAL MODULE: ./src/report/aftermath.ts
var aftermath = __nccwpck_require__(55834);
// EXTERNAL MODULE: ./src/report/entries.ts
var report_entries = __nccwpck_require__(28682);
// EXTERNAL MODULE: ./src/report/fields.ts
var report_fields = __nccwpck_require__(79581);
// EXTERNAL MODULE: ./src/report/problem.ts
var report_problem = __nccwpck_require__(5949);
;// CONCATENATED MODULE: ./src/report/terminal.ts










const MAX_HIGHLIGHTS = 4;
const CONCERN_COLOURS = {
    failed: 'red',
    delete: 'red',
    recreate: 'yellow',
    restored: 'cyan',
    undone: 'dim',
    unknown: 'yellow',
    update: 'yellow',
    create: 'green',
    hook: 'cyan',
    unchanged: 'dim',
};
const SIGN_COLOURS = { '-': 'red', '+': 'green', '!': 'yellow', '@': 'cyan' };
/** Diffs, results, diagnoses and, last, the verdict, with no newline at the end. Problems are not in it. */
function terminalReport(report, settings) {
    const paint = (0,report_problem/* painter */.C2)(settings);
    const entries = (0,report_entries/* listChanges */.Wd)(report);
    const list = (some) => some
        .map((entry) => entryText(entry, report, paint))
        .join('\n')
        .trimEnd();
    const drift = list(entries.filter(report_entries/* isOnlyDrift */.gK));
    const sections = [
        list(entries.filter((entry) => !(0,report_entries/* isOnlyDrift */.gK)(entry))),
        encryptedText(report, paint),
        drift && `${paint('bold', 'Applying would also undo this:')}\n\n${drift}`,
        ...report.failures.map((failure) => diagnosis(failure, 'is not ready', paint)),
        ...(report.rollback?.failures ?? []).map((failure) => diagnosis(failure, summary/* NOT_READY_AGAIN */.D9, paint)),
        [...reservations(report), ...(0,aftermath/* aftermathOf */.y)(report, wording/* oneLine */.TN)].join('\n'),
        paint((0,summary/* hasFailed */.WN)(report) ? 'red' : 'bold', (0,summary/* verdict */.WJ)(report)),
    ];
    return sections.filter((section) => section !== '').join('\n\n');
}
function entryText({ change, concern, state, fields, highlights, notes }, report, paint) {
    const source = [change.set, change.at && (0,core_problems/* formatLocation */.j$)(change.at)].filter(Boolean).join(', ');
    const heading = [
        `${paint(CONCERN_COLOURS[concern], state)} ${paint('bold', (0,wording/* oneLine */.TN)((0,identity/* describeId */.p4)(change.id)))}`,
        highlights.length > 0 ? `: ${(0,wording/* listSome */.XT)(highlights, MAX_HIGHLIGHTS, (text) => (0,wording/* oneLine */.TN)((0,wording/* clip */.$Q)(text, 200)))}` : '',
        source && paint('dim', ` (${(0,wording/* oneLine */.TN)(source)})`),
    ];
    // The whole text of every new object would bury a deploy's outcome.
    const isShown = !(0,states/* writes */.D3)(report) || concern === 'update' || concern === 'recreate' || change.action === 'error';
    const diff = isShown && (0,report_entries/* hasDiff */.EB)(change) ? (0,hunks/* diffLines */.P)(change, (0,report_fields/* captionsFor */.lC)(fields)) : [];
    const lines = [
        heading.join(''),
        ...notes.map((note) => paint('dim', `  (${(0,wording/* oneLine */.TN)(note)})`)),
        ...diff.map((line) => paint(SIGN_COLOURS[line.charAt(0)], line)),
    ];
    return lines.join('\n') + (diff.length > 0 ? '\n' : '');
}
function encryptedText({ encryptedChanges = [] }, paint) {
    const lines = encryptedChanges.map(({ key, change, at }) => `  ${(0,wording/* oneLine */.TN)(`${key} ${change} in ${(0,core_problems/* formatLocation */.j$)(at)}`)}`);
    return lines.length === 0 ? '' : [paint('bold', 'Encrypted values that change:'), ...lines].join('\n');
}
/** What the verdict leaves out: drift, and unchecked objects for which no entry gives the reason. */
function reservations(report) {
    const drifted = (0,summary/* countDrifted */.c0)(report) ?? 0;
    const unchecked = [...(0,report_entries/* uncheckedByReason */.y9)(report)].flatMap(([reason = '', changes]) => {
        const isListed = changes.some(({ action }) => action !== 'unchanged');
        if (isListed && changes.length === 1)
            return [];
        return `${isListed ? `${report_entries/* UNCHECKED_MARK */.Pz} ` : ''}${(0,wording/* plural */.LS)(changes.length, 'object')} not checked by the server: ${(0,wording/* oneLine */.TN)(reason)}`;
    });
    return [
        ...unchecked,
        ...(drifted > 0 ? [`${(0,wording/* plural */.LS)(drifted, 'object')} drifted from ${report.driftSince?.slice(0, 7)}`] : []),
    ];
}
function diagnosis({ id, status, causes, events, logs }, words, paint) {
    const list = (title, texts) => texts.length === 0
        ? []
        : [`  ${paint('bold', `${(0,wording/* oneLine */.TN)(title)}:`)}`, ...texts.flatMap(wording/* linesOf */.Dx).map((line) => `    ${(0,wording/* visible */.RK)(line)}`)];
    return [
        `${paint('red', `${(0,wording/* oneLine */.TN)((0,identity/* describeId */.p4)(id))} ${words}`)}: ${(0,wording/* oneLine */.TN)(status)}`,
        ...list('Cause', causes),
        ...list('Warning events', events),
        ...logs.flatMap(({ pod, container, text }) => list(`Last log lines of ${pod}, container ${container}`, [text])),
    ].join('\n');
}

// EXTERNAL MODULE: ./src/secrets/spans.ts
var spans = __nccwpck_require__(43412);
// EXTERNAL MODULE: external "node:os"
var external_node_os_ = __nccwpck_require__(48161);
// EXTERNAL MODULE: ./src/core/commands.ts
var commands = __nccwpck_require__(80485);
// EXTERNAL MODULE: ./src/core/inputs.ts
var inputs = __nccwpck_require__(89114);
// EXTERNAL MODULE: ./src/core/options.ts
var core_options = __nccwpck_require__(83457);
// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __nccwpck_require__(73024);
// EXTERNAL MODULE: ./src/core/text.ts
var core_text = __nccwpck_require__(72020);
;// CONCATENATED MODULE: ./src/action/kubeconfig.ts





/** `YXBpVmVyc2lvbg==`, in either alphabet */
const BASE64 = /^[\w+/-]+={0,2}$/;
const SERVICE_ACCOUNT_TOKEN = '/var/run/secrets/kubernetes.io/serviceaccount/token';
/** The text of a kubeconfig that was given plain or in base64. No message quotes it. */
function decodeKubeconfig(input, label) {
    const compact = input.replace(/\s+/g, '');
    const text = BASE64.test(compact) ? decodeBase64(compact) : input;
    // Every kubeconfig has a key with a colon after it. The only colon in a path is that of a Windows drive.
    if (text.includes(':') && !/^[A-Za-z]:[\\/].*$/.test(text))
        return text;
    throw new core_problems/* UserError */.yo(`${label} is not a kubeconfig, neither plain nor in base64`, {
        hint: 'It takes the text of the file. To use a file on the runner, leave it out and set KUBECONFIG under "env".',
    });
}
function decodeBase64(encoded) {
    return (0,core_problems/* unlessUserError */.ku)(() => (0,core_text/* decodeText */.g7)(Buffer.from(encoded, 'base64'), { file: 'kubeconfig' })) ?? '';
}
/** What kubectl would log in with by itself. Like kubectl, it passes over missing and empty files. */
function ambientLogin(env, tokenFile = SERVICE_ACCOUNT_TOKEN) {
    const files = env.KUBECONFIG ? env.KUBECONFIG.split(external_node_path_.delimiter) : [(0,external_node_path_.join)(env.HOME || (0,external_node_os_.homedir)(), '.kube', 'config')];
    if (files.some((file) => (0,external_node_fs_.existsSync)(file) && (0,external_node_fs_.statSync)(file).size > 0))
        return 'kubeconfig';
    return env.KUBERNETES_SERVICE_HOST && (0,external_node_fs_.existsSync)(tokenFile) ? 'pod' : undefined;
}

;// CONCATENATED MODULE: ./src/action/vars.ts

/** `version`, `image.tag`, and for `set` also `hosts[0]` and `labels["example.com/tier"]`. */
const NAME = /^[\p{L}\p{N}_.\-/](?:[\p{L}\p{N}_.\-/]|\\\.|\[[\w./"'-]+\])*$/u;
/** The last line of a pasted key or certificate, which would pass for a name and the value "=". */
const PADDED_BASE64 = /^[A-Za-z0-9+/]+==$/;
/** Reads `name=value` lines and, as in GITHUB_OUTPUT, `name<<END` blocks. Blank lines and `#` comments are skipped. */
function parseVars(text) {
    const values = new Map();
    const strays = [];
    let block;
    const lines = text.split(/\r?\n/);
    for (const [index, raw] of lines.entries()) {
        const line = raw.trim();
        if (block !== undefined) {
            if (line !== block.end)
                block.lines.push(raw);
            else {
                values.set(block.name, block.lines.join('\n'));
                block = undefined;
            }
        }
        else if (line !== '' && !line.startsWith('#')) {
            const opener = line.indexOf('<<');
            const [blockName, end] = [line.slice(0, Math.max(0, opener)).trim(), line.slice(opener + 2).trim()];
            const [name = '', value = ''] = (0,inputs/* splitAssignment */.ko)(line) ?? [];
            if (NAME.test(blockName) && end !== '')
                block = { name: blockName, end, start: index, lines: [] };
            else if (NAME.test(name.trim()) && !PADDED_BASE64.test(line))
                values.set(name.trim(), value.trim());
            else
                strays.push({ number: index + 1, text: line, opensBlock: false });
        }
    }
    if (block !== undefined) {
        strays.push({ number: block.start + 1, text: lines.slice(block.start).join('\n').trim(), opensBlock: true });
    }
    return { values, strays };
}

;// CONCATENATED MODULE: ./src/action/inputs.ts








/** Events that run with the repository's secrets on behalf of someone who may have no right to them. */
const UNTRUSTED_EVENTS = ['pull_request_target', 'workflow_run', 'issue_comment'];
const SWITCH = ['auto', 'true', 'false'];
/** An empty input counts as unset, since that is what an expression with nothing to say gives. */
function readInputs({ getInput, env, workspace, tempDir, defaultOutputDir }) {
    const faults = [];
    const text = (name) => getInput(name) || undefined;
    const parsed = (name, parse) => {
        try {
            return getInput(name) === '' ? undefined : parse(getInput(name), `Input "${name}"`);
        }
        catch (error) {
            faults.push(...(0,core_problems/* problemsOf */.GW)(error));
            return undefined;
        }
    };
    const choice = (name, choices) => parsed(name, (value, label) => (0,inputs/* parseChoice */.HU)(value, label, choices));
    const isOn = (name) => parsed(name, inputs/* parseBoolean */.yG);
    const folder = (name) => parsed(name, (value, label) => (0,external_node_path_.resolve)(workspace, parsePath(value, label).replace(/^~(?=\/|$)/, external_node_os_.homedir)));
    const vars = (name) => {
        const { values, strays } = parseVars(getInput(name));
        for (const stray of strays)
            faults.push(strayFault(name, stray));
        return values;
    };
    if (getInput('cluster-file') === '') {
        faults.push({ message: 'Input "cluster-file" is required', hint: 'Give its path in the workspace: prod.yaml.' });
    }
    const restricted = choice('restricted', SWITCH) ?? 'auto';
    const options = {
        command: choice('command', commands/* COMMANDS */.Lo) ?? 'template',
        workspace,
        tempDir,
        env: (0,core_options/* scrubEnvironment */.vf)(env),
        clusterFile: parsed('cluster-file', parsePath) ?? '',
        include: parsed('include', parseList) ?? [],
        exclude: (0,inputs/* splitList */.ry)(getInput('exclude')),
        selector: text('selector'),
        vars: vars('vars'),
        secretVars: vars('secret-vars'),
        set: [...vars('set')],
        sopsAgeKey: text('sops-age-key'),
        ambientAgeKey: env.SOPS_AGE_KEY,
        helm: text('helm') ?? 'helm',
        verbose: env.RUNNER_DEBUG === '1',
        engine: choice('engine', core_options/* ENGINES */.ug) ?? 'auto',
        strict: isOn('strict') ?? false,
        restricted: restricted === 'auto' ? UNTRUSTED_EVENTS.includes(env.GITHUB_EVENT_NAME ?? '') : restricted === 'true',
        parseOutput: true,
        outputDir: folder('output-dir') ?? defaultOutputDir,
        kubeconfig: parsed('kubeconfig', decodeKubeconfig),
        context: text('context'),
        kubectl: text('kubectl') ?? 'kubectl',
        serverSide: isOn('server-side') ?? false,
        forceConflicts: isOn('force-conflicts') ?? false,
        dryRun: isOn('dry-run') ?? false,
        wait: isOn('wait') ?? true,
        rollback: isOn('rollback') ?? false,
        ifOlder: choice('if-older', core_options/* IF_OLDER */.lr) ?? 'warn',
        timeoutMs: parsed('timeout', inputs/* parseTimeout */.ZZ) ?? (0,inputs/* parseTimeout */.ZZ)(inputs/* DEFAULT_TIMEOUT */.cS, 'timeout'),
        prune: isOn('prune') ?? false,
        expectDigest: text('expect-digest'),
        remoteAuth: getInput('remote-auth'),
        allowedHosts: parsed('allowed-hosts', parseList) ?? [],
        cacheDir: folder('cache-dir'),
        githubToken: text('github-token'),
    };
    if (options.forceConflicts && !options.serverSide) {
        faults.push({ message: 'Input "force-conflicts" needs "server-side: true"' });
    }
    const against = choice('against', ['auto', 'cluster', 'base']) ?? 'auto';
    const isDiff = options.command === 'diff';
    const login = isDiff && against === 'auto' && text('kubeconfig') === undefined ? ambientLogin(env) : 'kubeconfig';
    const upload = choice('artifact', SWITCH) ?? 'auto';
    const noArtifactsReason = artifactsUnavailableReason(env);
    if (upload === 'true' && noArtifactsReason !== undefined) {
        const hint = 'Leave "artifact" out, and pass the "manifests" output to a step that stores files.';
        faults.push({ message: `Input "artifact" is true, but ${noArtifactsReason}`, hint });
    }
    const uploads = noArtifactsReason === undefined && (upload === 'auto' ? options.command === 'template' : upload === 'true');
    const artifact = {
        name: parsed('artifact-name', parseArtifactName),
        retentionDays: parsed('retention-days', parseDays),
        withSecrets: isOn('artifact-secrets') ?? false,
    };
    return {
        options,
        againstBase: login === undefined || (isDiff && against === 'base'),
        triesPodAccount: login === 'pod',
        artifact: uploads ? artifact : undefined,
        comment: isOn('comment') ?? true,
        commentKey: getInput('comment-key'),
        token: getInput('github-token'),
        faults,
        warnings: emptySecretWarnings(options),
    };
}
function parsePath(text, label) {
    if (/[\r\n]/.test(text)) {
        throw new core_problems/* UserError */.yo(`${label} takes one path, but has several lines`, {
            hint: 'Use a step or matrix job for each.',
        });
    }
    return text.replaceAll('\\', '/');
}
/**
 * For a list that sets no limit when it is unset. `${{ a }},${{ b }}` with neither set, or `[]`, must not do so too.
 */
function parseList(text, label) {
    const items = (0,inputs/* splitList */.ry)(text);
    if (items.length === 0)
        throw new core_problems/* UserError */.yo(`${label} has ${text.includes(',') ? 'commas but ' : ''}no items`);
    return items;
}
/** Zero is the repository's setting, as in actions/upload-artifact. */
function parseDays(text, label) {
    if (/^\d{1,4}$/.test(text))
        return Number(text) || undefined;
    throw new core_problems/* UserError */.yo(`${label} must be a whole number of days, but is ${JSON.stringify(text)}`);
}
function parseArtifactName(text, label) {
    // The toolkit logs the name as it is, so it may not hold the start of a workflow command either.
    const [invalid] = /[":<>|*?\r\n/\\]|##\[/.exec(text) ?? [];
    if (invalid === undefined)
        return text;
    throw new core_problems/* UserError */.yo(`${label} may not hold ${JSON.stringify(invalid)}, but is ${JSON.stringify(text)}`, {
        hint: 'GitHub refuses " : < > | * ? / \\ and line breaks.',
    });
}
function strayFault(input, { number, text, opensBlock }) {
    const fault = opensBlock ? 'opens a block that never ends' : 'is not of the form name=value';
    const quoted = input !== 'secret-vars' ? `: ${text.split('\n', 1).join('')}` : '';
    return {
        message: `Line ${number} of input "${input}" ${fault}${quoted}`,
        hint: 'Write name=value, or put a value of several lines between a line name<<END and a line END.',
    };
}
/** This repeats the rule of @actions/artifact, which is too slow to load only to be asked. */
function artifactsUnavailableReason(env) {
    const server = env.GITHUB_SERVER_URL || 'https://github.com';
    const host = URL.canParse(server) ? new URL(server).hostname : '';
    if (!/^github\.com$|\.ghe\.com$|\.localhost$/.test(host))
        return 'GitHub Enterprise Server takes no such artifacts';
    return env.ACTIONS_RUNTIME_TOKEN && env.ACTIONS_RESULTS_URL ? undefined : 'this runner offers no artifact service';
}
function emptySecretWarnings(options) {
    const { writes, removes } = (0,commands/* commandNeeds */.jq)(options);
    if (!writes || removes)
        return [];
    return Array.from(options.secretVars)
        .filter(([, value]) => value === '')
        .map(([name]) => ({
        message: `The value of "${name}" in input "secret-vars" is empty`,
        hint: 'GitHub gives an empty text for a secret that is misspelt, or not available to this job.',
        code: 'empty-secret',
    }));
}

// EXTERNAL MODULE: external "node:crypto"
var external_node_crypto_ = __nccwpck_require__(77598);
// EXTERNAL MODULE: ./src/secrets/credentials.ts
var credentials = __nccwpck_require__(63179);
;// CONCATENATED MODULE: ./src/action/log.ts




/** Logs text that may be a user's. The runner obeys `::command::` at the start of a line and `##[command]` anywhere. */
function logText(text) {
    if (!text.includes('::') && !text.includes('##['))
        return core.info(text);
    const token = (0,external_node_crypto_.randomUUID)();
    core.info(`::stop-commands::${token}\n${text}\n::${token}::`);
}
/** A log that folds each stage into a group. A stage that logs nothing gets none, and one without a title ends it. */
function groupedLog() {
    let title;
    let isOpen = false;
    const stage = (next) => {
        if (isOpen)
            core.endGroup();
        isOpen = false;
        title = next;
    };
    const inGroup = (write) => (line) => {
        if (!isOpen && title !== undefined)
            core.startGroup(title);
        isOpen = title !== undefined;
        write(line);
    };
    return { progress: inGroup(logText), debug: inGroup(core.debug), stage };
}
/**
 * What the runner is to mask in this and later steps. It masks each line of a text by itself, however short, so a
 * kubeconfig gives its credentials and not its `apiVersion: v1`.
 */
function textsToMask(getInput, kubeconfig, ambientAgeKey = '') {
    const { values, strays } = parseVars(getInput('secret-vars'));
    const encoded = kubeconfig === getInput('kubeconfig') ? [] : getInput('kubeconfig').split(/\s+/);
    const texts = [
        getInput('github-token'),
        ...values.values(),
        ...(0,credentials/* ageIdentitiesIn */.V_)(`${getInput('sops-age-key')}\n${ambientAgeKey}`),
        ...[...strays.flatMap(({ text }) => text.split('\n')), ...encoded].filter(credentials/* isLong */.x7),
        ...getInput('remote-auth').split('\n').flatMap(credentials/* remoteCredentials */.hp),
        ...(kubeconfig === undefined ? [] : (0,credentials/* kubeconfigCredentials */.aO)(kubeconfig)),
    ];
    return [...new Set(texts.map((text) => text.trim()))].filter((text) => text !== '');
}

// EXTERNAL MODULE: ./src/core/limits.ts
var limits = __nccwpck_require__(36419);
// EXTERNAL MODULE: ./src/core/json.ts
var json = __nccwpck_require__(86153);
;// CONCATENATED MODULE: ./src/report/json.ts




/** Raised when a field goes or changes its meaning. docs/formats.md describes the format. */
const FORMAT_VERSION = 1;
/** The plan file. Fields are copied by name, so that a change to our own types cannot alter the format. */
function jsonPlan(report) {
    const { comparedWith, filter, rollback } = report;
    const plan = {
        formatVersion: FORMAT_VERSION,
        command: report.command,
        dryRun: report.dryRun,
        clusterFile: report.clusterFile,
        context: report.context,
        filter: { include: filter.include, exclude: filter.exclude, selector: filter.selector },
        comparedWith: comparedWith?.kind === 'base'
            ? { kind: 'base', commit: comparedWith.commit, rendered: comparedWith.rendered }
            : comparedWith && { kind: 'cluster', context: comparedWith.context },
        verdict: (0,summary/* verdict */.WJ)(report),
        failed: (0,summary/* hasFailed */.WN)(report),
        changed: (0,summary/* hasChanges */.ik)(report),
        waited: report.waited,
        cancelled: report.cancelled ?? false,
        skippedFor: report.skippedFor,
        rollback: rollback && {
            succeeded: (0,summary/* isRolledBack */.Gm)(report),
            failures: rollback.failures.map(failureFields),
            errors: rollback.errors.map(problemFields),
        },
        drift: report.driftSince && { since: report.driftSince, objects: (0,summary/* countDrifted */.c0)(report) },
        objects: report.objects,
        digest: report.digest,
        counts: (0,summary/* countChanges */.xS)(report),
        changes: report.changes.map(changeFields),
        encryptedChanges: report.encryptedChanges?.map(({ key, change, at }) => ({
            key,
            change,
            location: locationFields(at),
        })),
        failures: report.failures.map(failureFields),
        errors: (0,summary/* allErrors */.bK)(report).map(problemFields),
        warnings: report.warnings.map(problemFields),
        notices: report.notices.map(problemFields),
    };
    // Every field is always there, so a script need not tell absent from null.
    return `${(0,json/* stringifyJson */.sd)(plan, 2)}\n`;
}
function objectFields({ id, set, at }) {
    const { apiVersion, kind, namespace, name } = id;
    return { apiVersion, kind, namespace, name, set, location: locationFields(at) };
}
function changeFields(change) {
    const { action, result, unchecked, reason, error, origin, hook, replaces, before, after } = change;
    return {
        action,
        ...objectFields(change),
        result,
        readiness: change.readiness,
        origin,
        driftedFields: driftedFieldsOf(change),
        hook,
        replaces,
        highlights: (0,report_fields/* highlightsOf */.Xz)(change),
        unchecked,
        reason,
        notes: [...(change.runsEveryDeploy ? ['runs at every deploy'] : []), ...(change.notes ?? [])],
        notCompared: change.notCompared ?? [],
        error: error && problemFields(error),
        before: replaces === undefined ? before : undefined,
        after,
    };
}
function driftedFieldsOf(change) {
    if (!(0,states/* hasDrifted */.nC)(change))
        return [];
    const fields = (0,report_fields/* changedFields */.E0)(change).flatMap(({ name, drift }) => (drift ? [[name, drift]] : []));
    return Array.from(new Map(fields), ([path, { manager, time }]) => ({ path, manager, time }));
}
function failureFields(failure) {
    const { status, causes, events } = failure;
    const logs = failure.logs.map(({ pod, container, text }) => ({ pod, container, text }));
    return { ...objectFields(failure), status, causes, events, logs };
}
function problemFields({ message, at, set, hint }) {
    return { message, location: locationFields(at), set, hint };
}
function locationFields(at) {
    return at && { file: at.file, line: at.line, column: at.column };
}

// EXTERNAL MODULE: ./src/report/markdown.ts + 9 modules
var markdown = __nccwpck_require__(38277);
;// CONCATENATED MODULE: ./src/action/outputs.ts

/** What a run does not know stays unset: a later step must not read "nothing changed" from it. */
function outputsOf(report, products) {
    const { artifactId, runUrl } = products;
    const { created, updated, deleted } = (0,summary/* countChanges */.xS)(report);
    const counted = !(0,summary/* hasFailed */.WN)(report) || report.changes.length > 0;
    const ending = { 'rolled-back': (0,summary/* isRolledBack */.Gm)(report), skipped: report.skippedFor !== undefined };
    return {
        manifests: products.manifests,
        objects: report.digest === undefined ? undefined : report.objects,
        digest: report.digest,
        ...(counted && { changed: (0,summary/* hasChanges */.ik)(report), created, updated, deleted }),
        drifted: (0,summary/* countDrifted */.c0)(report),
        ...((counted || report.digest !== undefined) && ending),
        plan: products.plan,
        'artifact-id': artifactId,
        'artifact-url': artifactId && runUrl && `${runUrl}/artifacts/${artifactId}`,
        'comment-url': products.commentUrl,
    };
}

;// CONCATENATED MODULE: ./src/action/results.ts










/** The runner drops a summary of more than 1 MiB, and measures it after masking, which can lengthen it. */
const MAX_SUMMARY_BYTES = Math.floor(0.9 * limits/* MIB */.D);
/** What a step leaves on the runner, which needs no network: annotations, the plan file, outputs and the summary. */
class Results {
    settings;
    /** The problems and outputs that the runner already has. */
    sent = new Set();
    constructor(settings) {
        this.settings = settings;
    }
    /** A later call adds only what is new: by then the report can only have gained problems. */
    write(report, products) {
        const { env, options, fileUrl, label } = this.settings;
        const isFirst = this.sent.size === 0;
        const problems = this.unsent([
            ...(0,summary/* allErrors */.bK)(report).map((problem) => [problem, 'error']),
            ...report.warnings.map((problem) => [problem, 'warning']),
            ...report.notices.map((problem) => [problem, 'notice']),
        ]);
        for (const [problem, severity] of problems)
            annotate(problem, severity, options);
        if (isFirst || problems.length > 0) {
            (0,external_node_fs_.writeFileSync)(products.plan, jsonPlan(report));
            // Each step has a summary file of its own.
            const summary = env.GITHUB_STEP_SUMMARY;
            if (summary)
                (0,external_node_fs_.writeFileSync)(summary, (0,markdown/* markdownReport */.q)(report, { maxBytes: MAX_SUMMARY_BYTES, fileUrl, label }));
        }
        for (const [name, value] of this.unsent(Object.entries(outputsOf(report, products)))) {
            if (value !== undefined)
                core.setOutput(name, value);
        }
    }
    unsent(items) {
        const fresh = items.filter((item) => !this.sent.has(JSON.stringify(item)));
        for (const item of fresh)
            this.sent.add(JSON.stringify(item));
        return fresh;
    }
}
/** A place as GitHub knows it, from the root of the repository. Undefined for a file outside it. */
function inRepository({ via, ...own }, options) {
    const prefix = checkoutFolder(options);
    const at = via ?? own;
    const file = external_node_path_.posix.normalize(at.file);
    const isOutside = external_node_path_.win32.isAbsolute(file) || file.startsWith('../') || at.file.includes('://');
    return isOutside || !file.startsWith(prefix) ? undefined : { ...at, file: file.slice(prefix.length) };
}
/** The `path` that actions/checkout was given, with a slash after it. The outermost repository is no submodule. */
function checkoutFolder({ workspace, clusterFile }) {
    let folder = '';
    for (const part of (0,external_node_path_.relative)(workspace, (0,external_node_path_.resolve)(workspace, clusterFile)).split(external_node_path_.sep)) {
        if ((0,external_node_fs_.existsSync)((0,external_node_path_.join)(workspace, folder, '.git')))
            return folder;
        if (part === '..')
            break;
        folder += `${part}/`;
    }
    return '';
}
/** The runner cuts an annotation here, in the log too. */
const MAX_ANNOTATION_LENGTH = 4096;
/** The runner keeps ten annotations of each kind, and only logs the rest. */
function annotate(problem, severity, options) {
    const at = problem.at && inRepository(problem.at, options);
    const text = (0,report_problem/* terminalProblem */.Gq)(problem, severity, { colour: false }).trimEnd();
    // The message repeats the place, which the log does not show. The runner writes the severity itself.
    const message = text.replace(`${severity}: `, '');
    if (message.length > MAX_ANNOTATION_LENGTH)
        logText(text);
    core[severity](message, at && { file: at.file, startLine: at.line, startColumn: at.column });
}

// EXTERNAL MODULE: ./src/review/model.ts
var model = __nccwpck_require__(54813);
;// CONCATENATED MODULE: ./src/action/revisions.ts



/** The commit that a `diff` compares with, or that tells drift from a pull request's change. */
async function findRevisions(inputs, event, warn) {
    const { options, againstBase, token } = inputs;
    const onPullRequest = event.pullRequest !== undefined || event.headLabel !== undefined;
    if (options.command !== 'diff' || !(againstBase || onPullRequest))
        return {};
    const { findBase } = await Promise.all(/* import() */[__nccwpck_require__.e(373), __nccwpck_require__.e(921)]).then(__nccwpck_require__.bind(__nccwpck_require__, 40921));
    if (againstBase) {
        const base = await findBase(options, { token, warn });
        logText(`Comparing with the base commit ${base.slice(0, 7)}, not with a cluster`);
        return { base };
    }
    // With a doubtful base, the pull request's own changes could be shown as drift.
    const doubts = [];
    const since = await findBase(options, { token, warn: (problem) => doubts.push(problem) }).catch((error) => void doubts.push(...(0,core_problems/* problemsOf */.GW)(error)));
    for (const doubt of doubts)
        warn((0,model/* driftUnknown */.o)(doubt));
    return doubts.length === 0 ? { since } : {};
}
/**
 * A runner that is a pod has an account, whether or not anyone meant it for deploys. If a diff shows that nobody did,
 * this gives a notice, and the base is compared instead. A cluster that does not answer stays an error.
 */
function podAccountNotice({ objects, context, comparedWith, changes }) {
    const has = (...actions) => changes.some(({ action }) => actions.includes(action));
    const lacksContext = objects > 0 && context !== undefined && comparedWith === undefined;
    const readsNothing = has('unknown') && !has('unchanged', 'update', 'recreate');
    if (!lacksContext && !readsNothing)
        return undefined;
    const cause = lacksContext ? `has no context "${context}"` : 'may read none of the objects';
    return {
        message: `The diff is against the base commit: there is no kubeconfig, and the account of the runner's pod ${cause}`,
        hint: 'Set "against: base" to go there directly, or give "kubeconfig".',
        severity: 'notice',
    };
}

;// CONCATENATED MODULE: ./src/action/step-problems.ts


const STRICT = { message: 'There are warnings, and "strict" makes them fail the step' };
/** The errors and advice of the Action's own work before and after the command. */
class StepProblems extends core_problems/* Advice */.Zq {
    strict;
    errors = [];
    constructor(strict) {
        super();
        this.strict = strict;
    }
    fail = (problem) => void this.errors.push(problem);
    get failed() {
        return this.errors.length > 0 || (this.strict && this.warnings.length > 0);
    }
    /** Notes a `UserError`, so that the rest can still be reported. */
    async attempt(work) {
        try {
            return await work();
        }
        catch (error) {
            (0,core_problems/* problemsOf */.GW)(error).forEach(this.fail);
            return undefined;
        }
    }
    addTo(report, secrets) {
        const mask = (problems) => problems.map((each) => (0,report_mask/* maskProblem */.o)(each, secrets));
        const errors = [...report.errors, ...mask(this.errors)];
        // The command gives a notice of an empty secret, of which the Action warns before a deploy.
        const warned = new Set(this.warnings.flatMap(({ code }) => code ?? []));
        return {
            ...report,
            errors: errors.length === 0 && this.failed ? mask([STRICT]) : errors,
            warnings: [...report.warnings, ...mask(this.warnings)],
            notices: [...report.notices.filter(({ code }) => code === undefined || !warned.has(code)), ...mask(this.notices)],
        };
    }
}

;// CONCATENATED MODULE: ./src/action/step.ts



















/**
 * The time that a cancelled step has for its comment and upload. The runner kills it a few seconds after its signal.
 */
const GRACE_MS = 1500;
/** Time for the last outputs and for the log to drain. */
const EXIT_DELAY_MS = 300;
/** A fault quotes its input, which may hold a secret that only the runner knows of, and comments bypass its masking. */
const FAULTY_INPUTS = { message: "The step's inputs are faulty", hint: 'The log of the run names each fault.' };
/** Runs the command and reports it in every channel. Gives whether the step succeeded. */
async function runStep(env, { workspace, tempDir, resultsDir }) {
    const { getInput } = core;
    const inputs = readInputs({ getInput, env, workspace, tempDir, defaultOutputDir: (0,external_node_path_.join)(resultsDir, 'manifests') });
    const { options } = inputs;
    const log = groupedLog();
    const invocation = new Invocation(log);
    const { secrets } = invocation;
    for (const text of textsToMask(getInput, options.kubeconfig, options.ambientAgeKey)) {
        core.setSecret(text);
        secrets.add(text, { reach: spans/* Reach */.Ex.messages });
    }
    const problems = new StepProblems(options.strict);
    inputs.faults.forEach(problems.fail);
    inputs.warnings.forEach(problems.warn);
    const event = (0,github_event/* readEvent */.j)(env);
    const label = (0,key/* labelOf */.Wy)(inputs.commentKey, (text) => secrets.mask(text));
    const step = { inputs, event, problems, invocation, label, endGroup: () => log.stage() };
    const outcome = await run(step);
    const report = () => problems.addTo(outcome?.report ?? (0,report_mask/* maskReport */.f)(emptyReport(options), secrets), secrets);
    const isCancelled = outcome?.report.cancelled === true;
    // The files of a deploy that failed are still worth having.
    const hasFiles = outcome !== undefined && (outcome.files.length > 0 || !(0,summary/* hasFailed */.WN)(outcome.report));
    const products = {
        manifests: hasFiles ? options.outputDir : undefined,
        plan: (0,external_node_path_.join)(resultsDir, 'plan.json'),
        artifactId: hasFiles && !isCancelled ? await upload(outcome, step) : undefined,
        runUrl: event.runUrl,
    };
    // The results are written before the comment, which may have to wait for a rate limit.
    const results = new Results({ env, label, fileUrl: event.fileUrl, options });
    logText(terminalReport(report(), { colour: !env.NO_COLOR }).trimEnd());
    results.write(report(), products);
    const [commentUrl, artifactId] = isCancelled
        ? await Promise.all([withinGrace(comment(report(), step)), withinGrace(upload(outcome, step))])
        : [await comment(report(), step), products.artifactId];
    results.write(report(), { ...products, commentUrl, artifactId });
    return !(0,summary/* hasFailed */.WN)(report());
}
async function run(step) {
    const { inputs, event, problems } = step;
    const revisions = problems.failed
        ? undefined
        : await problems.attempt(() => findRevisions(inputs, event, problems.warn));
    if (problems.failed)
        return undefined;
    const options = { ...inputs.options, ...revisions, compareCommits: (0,ask/* commitComparer */.h)(event, inputs.token) };
    const outcome = await runCommand(options, step.invocation).finally(step.endGroup);
    const notice = inputs.triesPodAccount && !outcome.report.cancelled ? podAccountNotice(outcome.report) : undefined;
    if (notice === undefined)
        return outcome;
    problems.warn(notice);
    return run({ ...step, inputs: { ...inputs, againstBase: true, triesPodAccount: false } });
}
async function upload(outcome, { inputs, problems }) {
    const { artifact, commentKey, options } = inputs;
    if (artifact === undefined)
        return undefined;
    const { uploadArtifact } = await Promise.all(/* import() */[__nccwpck_require__.e(878), __nccwpck_require__.e(351), __nccwpck_require__.e(118), __nccwpck_require__.e(131), __nccwpck_require__.e(338)]).then(__nccwpck_require__.bind(__nccwpck_require__, 48338));
    const settings = { ...artifact, commentKey, tempDir: options.tempDir, warn: problems.warn };
    return problems.attempt(() => uploadArtifact(outcome, settings));
}
async function comment(report, step) {
    const { inputs, event, problems, invocation, label } = step;
    const { faults, token, commentKey } = inputs;
    if (!inputs.comment)
        return undefined;
    const shown = faults.length === 0 ? report : { ...report, errors: [(0,report_mask/* maskProblem */.o)(FAULTY_INPUTS, invocation.secrets)] };
    return publishComment(shown, event, { token, commentKey, label, warn: problems.warn });
}
/** Gives up on a task that takes too long, and then does not let its open request keep the process alive. */
function withinGrace(task) {
    setTimeout(() => process.exit(1), GRACE_MS + EXIT_DELAY_MS).unref();
    return Promise.race([task, (0,promises_.setTimeout)(GRACE_MS, undefined, { ref: false })]);
}


/***/ }),

/***/ 57123:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   LN: () => (/* binding */ checkNames),
/* harmony export */   Vf: () => (/* binding */ outputName),
/* harmony export */   zh: () => (/* binding */ writeOutput)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(73024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__nccwpck_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__nccwpck_require__.n(node_path__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var _core_bytes_js__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(79596);
/* harmony import */ var _core_problems_js__WEBPACK_IMPORTED_MODULE_3__ = __nccwpck_require__(68155);
/* harmony import */ var _sources_disk_js__WEBPACK_IMPORTED_MODULE_4__ = __nccwpck_require__(90179);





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
        const hint = 'Give one of the sets another "name", and keep its folder with "path".';
        problems.push({ message, at: file.set.at, set: file.set.name, hint });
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
    for (let path = folder; (0,_sources_disk_js__WEBPACK_IMPORTED_MODULE_4__/* .pathInside */ ._)(workspace, path); path = (0,node_path__WEBPACK_IMPORTED_MODULE_1__.dirname)(path)) {
        if (!isLink(path))
            continue;
        throw new _core_problems_js__WEBPACK_IMPORTED_MODULE_3__/* .UserError */ .yo(`${(0,_sources_disk_js__WEBPACK_IMPORTED_MODULE_4__/* .pathInside */ ._)(workspace, path)} is a symbolic link, which restricted mode does not write through`);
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

/***/ 90081:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   C8: () => (/* binding */ Fields),
/* harmony export */   Gt: () => (/* binding */ MAX_TEXT_LENGTH),
/* harmony export */   I: () => (/* binding */ kindOf)
/* harmony export */ });
/* harmony import */ var _core_bytes_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(79596);
/* harmony import */ var _core_suggest_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(32085);


/** No file system has longer paths. The limit saves memory, as each set repeats its groups' names and paths. */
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
        // If a map has both "Name" and "name", Kontemplate takes the key that sorts last.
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
    /** The field's text as it is written, even where YAML reads a number: `1.30`, not `1.3`. */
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
    /** The field's list of texts. With `orOne`, a single text counts as a list of one. */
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
/** Drops case and separators, so that `depends_on`, `depends-on` and `dependsOn` get the same hint. */
function simplify(key) {
    return key.toLowerCase().replace(/[-_]/g, '');
}


/***/ }),

/***/ 83116:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   Wr: () => (/* binding */ credentialsIn),
/* harmony export */   fH: () => (/* binding */ fieldValidationOf),
/* harmony export */   vK: () => (/* binding */ parseKubectlArgs)
/* harmony export */ });
/* harmony import */ var _core_problems_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(68155);
/* harmony import */ var _kubernetes_ownership_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(69657);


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
/** The flags that restricted mode allows. */
const HARMLESS = words('namespace selector validate server-side request-timeout timeout wait');
/** Throws for a word that is no flag, and in restricted mode for a flag that is not harmless. */
function parseKubectlArgs(set, restricted) {
    const flags = flagsOf(set);
    const refused = restricted ? flags.find(({ name }) => !HARMLESS.includes(name)) : undefined;
    if (refused !== undefined) {
        const hint = `Allowed: ${HARMLESS.map((name) => `--${name}`).join(', ')}.`;
        const message = `Restricted mode does not allow --${refused.name} in "args"`;
        throw new _core_problems_js__WEBPACK_IMPORTED_MODULE_0__/* .UserError */ .yo(message, { at: set.at, set: set.name, hint });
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
        managers: (0,_kubernetes_ownership_js__WEBPACK_IMPORTED_MODULE_1__/* .ourManagers */ .Bu)(last('field-manager')?.value),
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
/** What the `--validate` in a set's `args` has the server do about an unknown field. */
function fieldValidationOf({ write }) {
    const flag = write.findLast((word) => /^--validate(=|$)/.test(word)) ?? '';
    const [, value = ''] = flag.toLowerCase().split('=');
    return value === 'warn' ? 'Warn' : ['ignore', 'false', 'f', '0'].includes(value) ? 'Ignore' : 'Strict';
}


/***/ }),

/***/ 81640:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   $t: () => (/* binding */ cleanName),
/* harmony export */   Z1: () => (/* binding */ isAbsolutePath),
/* harmony export */   gU: () => (/* binding */ isUrl),
/* harmony export */   sq: () => (/* binding */ withSlashes),
/* harmony export */   sr: () => (/* binding */ joinPlace),
/* harmony export */   sv: () => (/* binding */ splitLogin)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(76760);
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

/***/ 7348:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   GW: () => (/* binding */ interpolate),
/* harmony export */   N$: () => (/* binding */ readValues),
/* harmony export */   mu: () => (/* binding */ inventoryName),
/* harmony export */   n: () => (/* binding */ Merger),
/* harmony export */   vz: () => (/* binding */ sourceOf)
/* harmony export */ });
/* harmony import */ var _core_data_js__WEBPACK_IMPORTED_MODULE_5__ = __nccwpck_require__(70455);
/* harmony import */ var _core_problems_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(68155);
/* harmony import */ var _core_suggest_js__WEBPACK_IMPORTED_MODULE_6__ = __nccwpck_require__(32085);
/* harmony import */ var _yaml_read_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(4339);
/* harmony import */ var _yaml_tree_js__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(40639);
/* harmony import */ var _fields_js__WEBPACK_IMPORTED_MODULE_3__ = __nccwpck_require__(90081);
/* harmony import */ var _places_js__WEBPACK_IMPORTED_MODULE_4__ = __nccwpck_require__(81640);







/** Limits the keys that all merges copy. Each set gets a map of its own, so the cost is sets times values. */
const MAX_MERGED = 10_000_000;
/** `${name}` */
const REFERENCE = /\$\{([^{}]*)\}/g;
const LABEL = '[a-z0-9](?:[-a-z0-9]*[a-z0-9])?';
/** `kube-system/prod-inventory` */
const INVENTORY = new RegExp(`^(?=[^/]{1,63}/.{1,253}$)(${LABEL})/(${LABEL}(?:\\.${LABEL})*)$`);
/** Parses an import, a default file or a chart's values file. An empty file has no values. */
function readValues(text, at, warn) {
    const inFile = (problem) => ({ ...problem, at: { ...at, ...problem.at } });
    try {
        return sourceOf((0,_yaml_read_js__WEBPACK_IMPORTED_MODULE_1__/* .readYaml */ .gM)(text, { file: at.file, warn: (problem) => warn(inFile(problem)), holdsValues: true }), at);
    }
    catch (error) {
        const problems = (0,_core_problems_js__WEBPACK_IMPORTED_MODULE_0__/* .problemsOf */ .GW)(error).map(inFile);
        throw error instanceof _yaml_tree_js__WEBPACK_IMPORTED_MODULE_2__/* .YamlLimitError */ .r3 ? new _yaml_tree_js__WEBPACK_IMPORTED_MODULE_2__/* .YamlLimitError */ .r3(problems) : new _core_problems_js__WEBPACK_IMPORTED_MODULE_0__/* .UserError */ .yo(problems);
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
/** Merges maps of values, given weakest first, into a new map. */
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
        // A value inside a URL's login is percent-encoded, since a password may hold "/" or "@".
        return offset < loginEnd ? encodeURIComponent(Buffer.from(value).toString()) : value;
    });
}
function scalarNamed(name, values, at) {
    const value = values.has(name) ? values.get(name) : (0,_core_data_js__WEBPACK_IMPORTED_MODULE_5__/* .valueAt */ .f)(values, name.split('.'));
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

/***/ 7931:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {


// EXPORTS
__nccwpck_require__.d(__webpack_exports__, {
  M: () => (/* binding */ align)
});

;// CONCATENATED MODULE: ./node_modules/diff/libesm/diff/base.js
class Diff {
    diff(oldStr, newStr, 
    // Type below is not accurate/complete - see above for full possibilities - but it compiles
    options = {}) {
        let callback;
        if (typeof options === 'function') {
            callback = options;
            options = {};
        }
        else if ('callback' in options) {
            callback = options.callback;
        }
        // Allow subclasses to massage the input prior to running
        const oldString = this.castInput(oldStr, options);
        const newString = this.castInput(newStr, options);
        const oldTokens = this.removeEmpty(this.tokenize(oldString, options));
        const newTokens = this.removeEmpty(this.tokenize(newString, options));
        return this.diffWithOptionsObj(oldTokens, newTokens, options, callback);
    }
    diffWithOptionsObj(oldTokens, newTokens, options, callback) {
        var _a;
        const done = (value) => {
            value = this.postProcess(value, options);
            if (callback) {
                setTimeout(function () { callback(value); }, 0);
                return undefined;
            }
            else {
                return value;
            }
        };
        const newLen = newTokens.length, oldLen = oldTokens.length;
        let editLength = 1;
        let maxEditLength = newLen + oldLen;
        if (options.maxEditLength != null) {
            maxEditLength = Math.min(maxEditLength, options.maxEditLength);
        }
        const maxExecutionTime = (_a = options.timeout) !== null && _a !== void 0 ? _a : Infinity;
        const abortAfterTimestamp = Date.now() + maxExecutionTime;
        const bestPath = [{ oldPos: -1, lastComponent: undefined }];
        // Seed editLength = 0, i.e. the content starts with the same values
        let newPos = this.extractCommon(bestPath[0], newTokens, oldTokens, 0, options);
        if (bestPath[0].oldPos + 1 >= oldLen && newPos + 1 >= newLen) {
            // Identity per the equality and tokenizer
            return done(this.buildValues(bestPath[0].lastComponent, newTokens, oldTokens));
        }
        // Once we hit the right edge of the edit graph on some diagonal k, we can
        // definitely reach the end of the edit graph in no more than k edits, so
        // there's no point in considering any moves to diagonal k+1 any more (from
        // which we're guaranteed to need at least k+1 more edits).
        // Similarly, once we've reached the bottom of the edit graph, there's no
        // point considering moves to lower diagonals.
        // We record this fact by setting minDiagonalToConsider and
        // maxDiagonalToConsider to some finite value once we've hit the edge of
        // the edit graph.
        // This optimization is not faithful to the original algorithm presented in
        // Myers's paper, which instead pointlessly extends D-paths off the end of
        // the edit graph - see page 7 of Myers's paper which notes this point
        // explicitly and illustrates it with a diagram. This has major performance
        // implications for some common scenarios. For instance, to compute a diff
        // where the new text simply appends d characters on the end of the
        // original text of length n, the true Myers algorithm will take O(n+d^2)
        // time while this optimization needs only O(n+d) time.
        let minDiagonalToConsider = -Infinity, maxDiagonalToConsider = Infinity;
        // Main worker method. checks all permutations of a given edit length for acceptance.
        const execEditLength = () => {
            for (let diagonalPath = Math.max(minDiagonalToConsider, -editLength); diagonalPath <= Math.min(maxDiagonalToConsider, editLength); diagonalPath += 2) {
                let basePath;
                const removePath = bestPath[diagonalPath - 1], addPath = bestPath[diagonalPath + 1];
                if (removePath) {
                    // No one else is going to attempt to use this value, clear it
                    // @ts-expect-error - perf optimisation. This type-violating value will never be read.
                    bestPath[diagonalPath - 1] = undefined;
                }
                let canAdd = false;
                if (addPath) {
                    // what newPos will be after we do an insertion:
                    const addPathNewPos = addPath.oldPos - diagonalPath;
                    canAdd = addPath && 0 <= addPathNewPos && addPathNewPos < newLen;
                }
                const canRemove = removePath && removePath.oldPos + 1 < oldLen;
                if (!canAdd && !canRemove) {
                    // If this path is a terminal then prune
                    // @ts-expect-error - perf optimisation. This type-violating value will never be read.
                    bestPath[diagonalPath] = undefined;
                    continue;
                }
                // Select the diagonal that we want to branch from. We select the prior
                // path whose position in the old string is the farthest from the origin
                // and does not pass the bounds of the diff graph
                if (!canRemove || (canAdd && removePath.oldPos < addPath.oldPos)) {
                    basePath = this.addToPath(addPath, true, false, 0, options);
                }
                else {
                    basePath = this.addToPath(removePath, false, true, 1, options);
                }
                newPos = this.extractCommon(basePath, newTokens, oldTokens, diagonalPath, options);
                if (basePath.oldPos + 1 >= oldLen && newPos + 1 >= newLen) {
                    // If we have hit the end of both strings, then we are done
                    return done(this.buildValues(basePath.lastComponent, newTokens, oldTokens)) || true;
                }
                else {
                    bestPath[diagonalPath] = basePath;
                    if (basePath.oldPos + 1 >= oldLen) {
                        maxDiagonalToConsider = Math.min(maxDiagonalToConsider, diagonalPath - 1);
                    }
                    if (newPos + 1 >= newLen) {
                        minDiagonalToConsider = Math.max(minDiagonalToConsider, diagonalPath + 1);
                    }
                }
            }
            editLength++;
        };
        // Performs the length of edit iteration. Is a bit fugly as this has to support the
        // sync and async mode which is never fun. Loops over execEditLength until a value
        // is produced, or until the edit length exceeds options.maxEditLength (if given),
        // in which case it will return undefined.
        if (callback) {
            (function exec() {
                setTimeout(function () {
                    if (editLength > maxEditLength || Date.now() > abortAfterTimestamp) {
                        return callback(undefined);
                    }
                    if (!execEditLength()) {
                        exec();
                    }
                }, 0);
            }());
        }
        else {
            while (editLength <= maxEditLength && Date.now() <= abortAfterTimestamp) {
                const ret = execEditLength();
                if (ret) {
                    return ret;
                }
            }
        }
    }
    addToPath(path, added, removed, oldPosInc, options) {
        const last = path.lastComponent;
        if (last && !options.oneChangePerToken && last.added === added && last.removed === removed) {
            return {
                oldPos: path.oldPos + oldPosInc,
                lastComponent: { count: last.count + 1, added: added, removed: removed, previousComponent: last.previousComponent }
            };
        }
        else {
            return {
                oldPos: path.oldPos + oldPosInc,
                lastComponent: { count: 1, added: added, removed: removed, previousComponent: last }
            };
        }
    }
    extractCommon(basePath, newTokens, oldTokens, diagonalPath, options) {
        const newLen = newTokens.length, oldLen = oldTokens.length;
        let oldPos = basePath.oldPos, newPos = oldPos - diagonalPath, commonCount = 0;
        while (newPos + 1 < newLen && oldPos + 1 < oldLen && this.equals(oldTokens[oldPos + 1], newTokens[newPos + 1], options)) {
            newPos++;
            oldPos++;
            commonCount++;
            if (options.oneChangePerToken) {
                basePath.lastComponent = { count: 1, previousComponent: basePath.lastComponent, added: false, removed: false };
            }
        }
        if (commonCount && !options.oneChangePerToken) {
            basePath.lastComponent = { count: commonCount, previousComponent: basePath.lastComponent, added: false, removed: false };
        }
        basePath.oldPos = oldPos;
        return newPos;
    }
    equals(left, right, options) {
        if (options.comparator) {
            return options.comparator(left, right);
        }
        else {
            return left === right
                || (!!options.ignoreCase && left.toLowerCase() === right.toLowerCase());
        }
    }
    removeEmpty(array) {
        const ret = [];
        for (let i = 0; i < array.length; i++) {
            if (array[i]) {
                ret.push(array[i]);
            }
        }
        return ret;
    }
    // eslint-disable-next-line @typescript-eslint/no-unused-vars
    castInput(value, options) {
        return value;
    }
    // eslint-disable-next-line @typescript-eslint/no-unused-vars
    tokenize(value, options) {
        return Array.from(value);
    }
    join(chars) {
        // Assumes ValueT is string, which is the case for most subclasses.
        // When it's false, e.g. in diffArrays, this method needs to be overridden (e.g. with a no-op)
        // Yes, the casts are verbose and ugly, because this pattern - of having the base class SORT OF
        // assume tokens and values are strings, but not completely - is weird and janky.
        return chars.join('');
    }
    postProcess(changeObjects, 
    // eslint-disable-next-line @typescript-eslint/no-unused-vars
    options) {
        return changeObjects;
    }
    get useLongestToken() {
        return false;
    }
    buildValues(lastComponent, newTokens, oldTokens) {
        // First we convert our linked list of components in reverse order to an
        // array in the right order:
        const components = [];
        let nextComponent;
        while (lastComponent) {
            components.push(lastComponent);
            nextComponent = lastComponent.previousComponent;
            delete lastComponent.previousComponent;
            lastComponent = nextComponent;
        }
        components.reverse();
        const componentLen = components.length;
        let componentPos = 0, newPos = 0, oldPos = 0;
        for (; componentPos < componentLen; componentPos++) {
            const component = components[componentPos];
            if (!component.removed) {
                if (!component.added && this.useLongestToken) {
                    let value = newTokens.slice(newPos, newPos + component.count);
                    value = value.map(function (value, i) {
                        const oldValue = oldTokens[oldPos + i];
                        return oldValue.length > value.length ? oldValue : value;
                    });
                    component.value = this.join(value);
                }
                else {
                    component.value = this.join(newTokens.slice(newPos, newPos + component.count));
                }
                newPos += component.count;
                // Common case
                if (!component.added) {
                    oldPos += component.count;
                }
            }
            else {
                component.value = this.join(oldTokens.slice(oldPos, oldPos + component.count));
                oldPos += component.count;
            }
        }
        return components;
    }
}

;// CONCATENATED MODULE: ./node_modules/diff/libesm/diff/array.js

class ArrayDiff extends Diff {
    tokenize(value) {
        return value.slice();
    }
    join(value) {
        return value;
    }
    removeEmpty(value) {
        return value;
    }
}
const arrayDiff = new ArrayDiff();
function diffArrays(oldArr, newArr, options) {
    return arrayDiff.diff(oldArr, newArr, options);
}

;// CONCATENATED MODULE: ./src/core/align.ts

/** These bound the diff, whose cost grows with the square of the edits and with edits times length. */
const MAX_EDITS = 1000;
const MAX_COMPARISONS = 20_000_000;
/** Lines up two sequences by index. Where they differ too much to do so quickly, more items count as replaced. */
function align(before, after) {
    if (before.length === after.length && before.every((item, index) => item === after[index])) {
        return before.map((_, index) => ({ removed: [], added: [], kept: [index, index] }));
    }
    const range = (start, end) => Array.from({ length: end - start }, (_, i) => start + i);
    const stretches = [];
    let [left, right] = [0, 0];
    for (const kept of commonPairs(before, after)) {
        stretches.push({ removed: range(left, kept[0]), added: range(right, kept[1]), kept });
        [left, right] = [kept[0] + 1, kept[1] + 1];
    }
    stretches.push({ removed: range(left, before.length), added: range(right, after.length) });
    return stretches;
}
function commonPairs(before, after) {
    // What the other side lacks cannot match. Without it, wholly different texts and plain edits need no search.
    const left = sharedIndexes(before, new Set(after));
    const right = sharedIndexes(after, new Set(before));
    const same = (a = -1, b = -1) => before[a] === after[b];
    const shorter = Math.min(left.length, right.length);
    let [head, tail] = [0, 0];
    while (head < shorter && same(left[head], right[head]))
        head++;
    while (head + tail < shorter && same(left.at(-1 - tail), right.at(-1 - tail)))
        tail++;
    const middle = (indexes) => indexes.slice(head, indexes.length - tail);
    const maxEditLength = Math.min(MAX_EDITS, Math.ceil(MAX_COMPARISONS / (left.length + right.length)));
    const parts = head + tail === shorter ? [] : diffArrays(middle(left), middle(right), { comparator: same, maxEditLength });
    const pairs = [];
    const keep = (a, b, count) => {
        for (let i = 0; i < count; i++)
            pairs.push([left[a + i] ?? 0, right[b + i] ?? 0]);
    };
    keep(0, 0, head);
    let [a, b] = [head, head];
    for (const { added, removed, count } of parts ?? []) {
        if (!added && !removed)
            keep(a, b, count);
        if (!added)
            a += count;
        if (!removed)
            b += count;
    }
    keep(left.length - tail, right.length - tail, tail);
    return pairs;
}
function sharedIndexes(items, other) {
    return items.flatMap((item, index) => (other.has(item) ? [index] : []));
}


/***/ }),

/***/ 79596:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   DY: () => (/* binding */ isStrictBase64),
/* harmony export */   Xo: () => (/* binding */ compareBytes),
/* harmony export */   ZJ: () => (/* binding */ toBytes),
/* harmony export */   sc: () => (/* binding */ sha256),
/* harmony export */   uK: () => (/* binding */ fromBytes),
/* harmony export */   vL: () => (/* binding */ STRAY_BYTE)
/* harmony export */ });
/* harmony import */ var node_buffer__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(4573);
/* harmony import */ var node_buffer__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__nccwpck_require__.n(node_buffer__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(77598);
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__nccwpck_require__.n(node_crypto__WEBPACK_IMPORTED_MODULE_1__);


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
/** Whether Go would decode it. Go insists on the standard alphabet and on padding, and Node on neither. */
function isStrictBase64(text) {
    return text.length % 4 === 0 && !/[^A-Za-z\d+/]/.test(text.replace(/==?$/, ''));
}
/** The SHA-256 of the parts, one after the other, in hexadecimal. */
function sha256(parts) {
    const hash = (0,node_crypto__WEBPACK_IMPORTED_MODULE_1__.createHash)('sha256');
    for (const part of parts)
        hash.update(part);
    return hash.digest('hex');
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

/***/ 3639:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   JJ: () => (/* binding */ withTempFolder),
/* harmony export */   R0: () => (/* binding */ controllerUnder),
/* harmony export */   _l: () => (/* binding */ abortingOnSignal),
/* harmony export */   cf: () => (/* binding */ onExit)
/* harmony export */ });
/* harmony import */ var node_events__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(78474);
/* harmony import */ var node_events__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__nccwpck_require__.n(node_events__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(73024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__nccwpck_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_2___default = /*#__PURE__*/__nccwpck_require__.n(node_path__WEBPACK_IMPORTED_MODULE_2__);



const SIGNALS = ['SIGINT', 'SIGTERM', 'SIGHUP'];
/** The runner sends SIGTERM 7.5 s after SIGINT. A run that has not reported after this long ends without a report. */
const CANCELLATION_MS = 5000;
// A process has one exit and one set of signals, however many invocations run in it.
const pending = new Set();
const cancellable = new Set();
function runPending() {
    // Tasks run in reverse order, so that a process is stopped before its folder goes.
    for (const task of [...pending].reverse())
        task();
    pending.clear();
}
function endBySignal(signal) {
    runPending();
    listen('off');
    process.kill(process.pid, signal);
}
/** A run that can be cancelled gets a moment to report. It still ends by that signal, and by a second one at once. */
function onSignal(signal) {
    const running = [...cancellable].filter(({ controller }) => !controller.signal.aborted);
    if (running.length === 0)
        return endBySignal(signal);
    for (const { controller } of running)
        controller.abort();
    // This empty task keeps the listeners on for the rest of the process.
    onExit(() => { });
    process.once('exit', () => endBySignal(signal));
    setTimeout(() => endBySignal(signal), CANCELLATION_MS).unref();
}
// We listen only while there is something to clean, since a listener keeps a signal from ending a synchronous render.
function listen(change) {
    process[change]('exit', runPending);
    for (const signal of SIGNALS)
        process[change](signal, onSignal);
}
/** While `work` runs, a signal aborts `controller`, and the process ends once it has nothing left to do. */
async function abortingOnSignal(controller, work) {
    const withdraw = onExit(() => { });
    const entry = { controller };
    cancellable.add(entry);
    try {
        return await work();
    }
    finally {
        cancellable.delete(entry);
        withdraw();
    }
}
/** Runs a synchronous `task` if the process exits or is signalled. Returns the function that withdraws it. */
function onExit(task) {
    if (pending.size === 0)
        listen('on');
    pending.add(task);
    return () => {
        if (pending.delete(task) && pending.size === 0)
            listen('off');
    };
}
/** Lends `use` a private folder (mode 0700), and removes it on every way out. */
async function withTempFolder(parent, use) {
    let folder;
    const remove = () => {
        if (folder !== undefined)
            (0,node_fs__WEBPACK_IMPORTED_MODULE_1__.rmSync)(folder, { recursive: true, force: true, maxRetries: 3 });
    };
    const withdraw = onExit(remove);
    try {
        folder = (0,node_fs__WEBPACK_IMPORTED_MODULE_1__.mkdtempSync)((0,node_path__WEBPACK_IMPORTED_MODULE_2__.join)(parent, 'kontemplate-'));
        return await use(folder);
    }
    finally {
        remove();
        withdraw();
    }
}
/** A controller that is also aborted when one of `parents` is. Every request of a run may listen to its signal. */
function controllerUnder(...parents) {
    const controller = new AbortController();
    (0,node_events__WEBPACK_IMPORTED_MODULE_0__.setMaxListeners)(0, controller.signal);
    for (const parent of parents) {
        if (parent?.aborted)
            controller.abort();
        parent?.addEventListener('abort', () => controller.abort(), { once: true, signal: controller.signal });
    }
    return controller;
}


/***/ }),

/***/ 75478:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   $: () => (/* binding */ groupBy),
/* harmony export */   A: () => (/* binding */ lastAtOrBefore)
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


/***/ }),

/***/ 80485:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   Lo: () => (/* binding */ COMMANDS),
/* harmony export */   jq: () => (/* binding */ commandNeeds)
/* harmony export */ });
/* unused harmony export commandsThat */
const COMMANDS = ['template', 'validate', 'diff', 'apply', 'create', 'replace', 'delete'];
const DEPLOYS = { cluster: true, writes: true, isReview: false, checks: true };
const NEEDS = {
    template: { cluster: false, writes: false, isReview: false, checks: false },
    validate: { cluster: false, writes: false, isReview: true, checks: true },
    diff: { cluster: true, writes: false, isReview: true, checks: true, verb: 'apply' },
    apply: { ...DEPLOYS, verb: 'apply' },
    create: { ...DEPLOYS, verb: 'create' },
    replace: { ...DEPLOYS, verb: 'replace' },
    delete: { cluster: true, writes: true, isReview: false, checks: false, removes: true },
};
/** A run that compares with a `base` commit needs no cluster. */
function commandNeeds({ command, base }) {
    return base === undefined ? NEEDS[command] : { ...NEEDS[command], cluster: false };
}
function commandsThat(need) {
    return COMMANDS.filter((command) => NEEDS[command][need]);
}


/***/ }),

/***/ 70455:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   f: () => (/* binding */ valueAt),
/* harmony export */   w: () => (/* binding */ startsWith)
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


/***/ }),

/***/ 74550:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   Cq: () => (/* binding */ ANY_STEP),
/* harmony export */   EY: () => (/* binding */ parsePattern),
/* harmony export */   Er: () => (/* binding */ formatValuePath),
/* harmony export */   Ls: () => (/* binding */ isInMetadata),
/* harmony export */   Md: () => (/* binding */ parseServerPath),
/* harmony export */   TL: () => (/* binding */ genericPath),
/* harmony export */   gI: () => (/* binding */ parseValuePath),
/* harmony export */   jV: () => (/* binding */ formatPath),
/* harmony export */   o2: () => (/* binding */ formatServerPath)
/* harmony export */ });
/* harmony import */ var _json_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(86153);
// Prints and parses the way to a field. Users meet three notations, which differ only in how they write an odd key:
// a diff's `data["app.conf"]`, the `set` input's `labels.example\.com/a`, and the server's `data[app.conf]`.

/** A key that needs no brackets: `replicas`, `tls-key`. */
const PLAIN_KEY = /^[\w-]+$/;
/** The `set` input allows more keys without brackets: `app/name`. */
const PLAIN_VALUE_KEY = /^[^\s.[\]"=\\]+$/;
/** `.replicas`, `[api]`, `["app.conf"]` */
const FIELD_STEP = /\.([^.[\]"\s]+)|\.?\[([^[\]"]+)\]|\.?\[("(?:[^"\\\0-\x1f]|\\["\\/bfnrt]|\\u[\da-fA-F]{4})*")\]/gy;
/** `.tag`, `.example\.com/a`, `[0]`, `["example.com/a"]` */
const VALUE_STEP = /\.((?:\\\.|[^.[\]])+)|\.?\[(?:(\d+)|"([^"]*)"|'([^']*)')\]/gy;
/** `[0]`, `[app.conf]`, `ports` */
const SERVER_STEP = /\[([^\]]*)\]|([^.[]+)/g;
/** In a pattern: any key of a map, or any item of a list. */
const ANY_STEP = Symbol('*');
/** As a diff writes it: `spec.containers[api].env`, `data["app.conf"]`. */
function formatPath(path) {
    return print(path, PLAIN_KEY, JSON.stringify);
}
/** As `set` takes it: `db.hosts[0]`, `labels["example.com/tier"]`. */
function formatValuePath(path) {
    return print(path, PLAIN_VALUE_KEY, JSON.stringify);
}
/** As the server names a field: `spec.ports[0].port`, `data[app.conf]`. */
function formatServerPath(path) {
    return print(path, PLAIN_KEY, String);
}
function print(path, plainKey, quote) {
    const steps = path.map((step) => {
        const { label, isItem } = typeof step === 'object' ? step : { label: String(step), isItem: typeof step === 'number' };
        if (isItem)
            return `[${JSON.stringify(label).slice(1, -1)}]`;
        return plainKey.test(label) ? `.${label}` : `[${quote(label)}]`;
    });
    return steps.join('').replace(/^\./, '');
}
/** Reads a diff's notation, in which `*` is any step. Undefined for a text that is no path. */
function parsePattern(text) {
    return stepsIn(text.startsWith('.') ? text : `.${text}`, FIELD_STEP)?.map(([, key, item, quoted]) => {
        if (quoted !== undefined)
            return JSON.parse(quoted);
        return (key ?? item) === '*' ? ANY_STEP : (key ?? item ?? '');
    });
}
/** Reads the notation of `set`. A text that is no path gives an empty list. */
function parseValuePath(text) {
    const steps = stepsIn(`.${text}`, VALUE_STEP) ?? [];
    return steps.map(([, key, ...bracketed]) => key?.replaceAll('\\.', '.') ?? bracketed.join(''));
}
/** Reads the server's name of a field, as far as `object` has that field. */
function parseServerPath(text, object) {
    const path = [];
    for (const [, bracketed, plain] of text.matchAll(SERVER_STEP)) {
        const step = bracketed ?? plain ?? '';
        const key = Array.isArray((0,_json_js__WEBPACK_IMPORTED_MODULE_0__/* .dig */ .rO)(object, ...path)) ? Number(step) : step;
        if ((0,_json_js__WEBPACK_IMPORTED_MODULE_0__/* .dig */ .rO)(object, ...path, key) === undefined)
            break;
        path.push(key);
    }
    return path;
}
function stepsIn(text, step) {
    const matches = [...text.matchAll(step)];
    return matches.map(([matched]) => matched).join('') === text ? matches : undefined;
}
/** Whether the path leads to a label or the like, of the object or of a template in it. */
function isInMetadata(path) {
    return path.some(({ label }) => label === 'metadata');
}
/** The path without the names of list items, which is the same for one field in any object. */
function genericPath(path) {
    return formatPath(path.map((step) => (step.isItem ? { label: '*', isItem: true } : step)));
}


/***/ }),

/***/ 1877:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {


// EXPORTS
__nccwpck_require__.d(__webpack_exports__, {
  J: () => (/* binding */ HEAP_BYTES),
  y: () => (/* binding */ exceedsHeap)
});

;// CONCATENATED MODULE: external "node:v8"
const external_node_v8_namespaceObject = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:v8");
// EXTERNAL MODULE: ./src/core/limits.ts
var limits = __nccwpck_require__(36419);
;// CONCATENATED MODULE: ./src/core/heap.ts


/**
 * The room for data that lasts. Beyond it V8 aborts, after a minute of collecting garbage and without a word of the
 * cause. V8's own figure includes the space for new objects, which is 192 MiB on Node 24 however low the flag is set.
 */
const HEAP_BYTES = Math.min((0,external_node_v8_namespaceObject.getHeapStatistics)().heap_size_limit, flaggedMebibytes() * limits/* MIB */.D);
/** The refusal of `subject`, which is too large for the heap. `wayOut` says how to need less. */
function exceedsHeap(subject, wayOut) {
    return {
        message: `${subject} would exceed Node's memory limit of ${Math.round(HEAP_BYTES / limits/* MIB */.D)} MiB`,
        hint: `${wayOut}, or raise the limit, as with NODE_OPTIONS=--max-old-space-size=8192.`,
    };
}
function flaggedMebibytes() {
    const flags = [process.env.NODE_OPTIONS, ...process.execArgv].join(' ');
    return Number([...flags.matchAll(/--max[-_]old[-_]space[-_]size=(\d+)/g)].at(-1)?.[1]) || Infinity;
}


/***/ }),

/***/ 89114:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   HU: () => (/* binding */ parseChoice),
/* harmony export */   ZZ: () => (/* binding */ parseTimeout),
/* harmony export */   cS: () => (/* binding */ DEFAULT_TIMEOUT),
/* harmony export */   ko: () => (/* binding */ splitAssignment),
/* harmony export */   ry: () => (/* binding */ splitList),
/* harmony export */   yG: () => (/* binding */ parseBoolean)
/* harmony export */ });
/* harmony import */ var _problems_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(68155);
/* harmony import */ var _suggest_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(32085);


// Parses the settings that the Action and the command line share. `label` is the input or flag as the user wrote it:
// `Input "timeout"`, `--timeout`.
const DEFAULT_TIMEOUT = '5m';
const UNIT_MS = { ms: 1, s: 1000, m: 60_000, h: 3_600_000 };
/** `1h`, `30m`, `1.5s` */
const DURATION_PART = /(\d+(?:\.\d+)?)(ms|s|m|h)/gy;
/** Node's timers fire at once when asked for more than 24.8 days. */
const MAX_TIMEOUT_HOURS = 240;
/** `api # why` */
const COMMENT = /(?<=^|\s)#(?:[ \t].*)?$/gm;
/** `[api, "db-[12]"]` */
const FLOW_LIST = /^\[((?:"[^"]*"|'[^']*'|[^[\]"'])*)\]$/;
/** `[ab]` may be a glob, and `[::1]` is a host. */
const NOT_A_FLOW_LIST = /^\[(?:[\w!^-]+|[\da-f.]*:[\da-f.]*:[\da-f.:]*)\]$/i;
/** Up to a comma or the end of the line. A comma inside braces belongs to a glob: `backend/{api,worker}`. */
const LIST_ITEM = /(?:\{[^{}\r\n]*\}|[^,\r\n])+/g;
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
/** Splits at lines and commas, and takes a YAML or JSON list too. A YAML parser would read `*.example` as an alias. */
function splitList(text) {
    const plain = text.replace(COMMENT, '').trim();
    const flowItems = NOT_A_FLOW_LIST.test(plain) ? undefined : FLOW_LIST.exec(plain)?.[1];
    const items = (flowItems ?? plain).match(LIST_ITEM) ?? [];
    const bare = items.map((item) => item.trim().replace(/^-\s+/, ''));
    return bare.map((item) => item.replace(/^(["'])(.*)\1$/, '$2')).filter((item) => item !== '');
}
/** `name=value`, split at the first equals sign. */
function splitAssignment(text) {
    const equals = text.indexOf('=');
    return equals > 0 ? [text.slice(0, equals), text.slice(equals + 1)] : undefined;
}


/***/ }),

/***/ 86153:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   $6: () => (/* binding */ textAt),
/* harmony export */   $N: () => (/* binding */ canonical),
/* harmony export */   Bl: () => (/* binding */ tryParseJson),
/* harmony export */   Ej: () => (/* binding */ textsIn),
/* harmony export */   FF: () => (/* binding */ without),
/* harmony export */   Gv: () => (/* binding */ isObject),
/* harmony export */   LG: () => (/* binding */ mapValues),
/* harmony export */   LU: () => (/* binding */ childrenOf),
/* harmony export */   ZV: () => (/* binding */ own),
/* harmony export */   Zk: () => (/* binding */ differingPaths),
/* harmony export */   _D: () => (/* binding */ replaceAt),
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
/** The items of a list or the fields of a map, each with its step in a path. A scalar has none. */
function childrenOf(value) {
    return Array.isArray(value) ? [...value.entries()] : isObject(value) ? Object.entries(value) : [];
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
/** Marks a large integer's digits while they pass through the built-in JSON functions as a string. */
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
/** Undefined for a text that is not JSON. */
function tryParseJson(text) {
    try {
        return parseJson(text);
    }
    catch {
        return undefined;
    }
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
/** The shortest paths at which two values differ. Lists of different lengths differ as a whole. */
function differingPaths(one, other, path = []) {
    if (isObject(one) && isObject(other)) {
        const keys = new Set([...Object.keys(one), ...Object.keys(other)]);
        return [...keys].flatMap((key) => differingPaths(own(one, key), own(other, key), [...path, key]));
    }
    if (Array.isArray(one) && Array.isArray(other) && one.length === other.length) {
        return one.flatMap((item, index) => differingPaths(item, other[index], [...path, index]));
    }
    return one === other ? [] : [path];
}
/** A copy of `object` with `value` at `path`, or without that key. A path that leads nowhere changes nothing. */
function replaceAt(object, path, value) {
    const replace = (holder, [step, ...rest]) => {
        if (step === undefined)
            return value;
        if (Array.isArray(holder))
            return holder.map((item, index) => (index === step ? (replace(item, rest) ?? null) : item));
        if (!isObject(holder))
            return holder;
        const entries = Object.entries({ ...holder, [step]: replace(own(holder, step), rest) });
        return Object.fromEntries(entries.filter(([, field]) => field !== undefined));
    };
    return objectAt(replace(object, path));
}


/***/ }),

/***/ 36419:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   D: () => (/* binding */ MIB),
/* harmony export */   b: () => (/* binding */ LIMITS)
/* harmony export */ });
const MIB = 1024 * 1024;
/** What a repository may cost us. Each refusal names its limit. */
const LIMITS = {
    fileBytes: 16 * MIB,
    /** The rendered text of all files in a run. */
    outputBytes: 256 * MIB,
    /** Nesting or recursion: in YAML, groups, expressions, values and template calls. */
    depth: 100,
    /** The work of all templates in a run, as `Budget` counts it. */
    steps: 10_000_000,
    /** Rendered documents and objects that a run parses. */
    documents: 100_000,
};


/***/ }),

/***/ 83457:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   D8: () => (/* binding */ SET_ENGINES),
/* harmony export */   DD: () => (/* binding */ environmentFor),
/* harmony export */   ky: () => (/* binding */ engineOf),
/* harmony export */   lr: () => (/* binding */ IF_OLDER),
/* harmony export */   ug: () => (/* binding */ ENGINES),
/* harmony export */   vf: () => (/* binding */ scrubEnvironment)
/* harmony export */ });
const ENGINES = ['auto', 'go', 'nunjucks'];
const IF_OLDER = ['warn', 'skip', 'fail'];
/**
 * The environment of templates and kubectl. Where the cluster file has us decrypt nothing, SOPS_AGE_KEY is not ours:
 * a template may be putting it into a Secret for Flux, or a wrapper of kubectl may be using it.
 */
function environmentFor({ sops }, { env, ambientAgeKey }) {
    return sops || ambientAgeKey === undefined ? env : { ...env, SOPS_AGE_KEY: ambientAgeKey };
}
/** A cluster file may also say that a set's files are no templates. */
const SET_ENGINES = [...ENGINES, 'none', 'kustomize'];
/** The `engine` input chooses a template language, so it leaves alone the sets that have none. */
function engineOf(declared, input) {
    return input === 'auto' || declared === 'none' || declared === 'kustomize' ? declared : input;
}
/**
 * The variables that neither templates nor child processes get: `INPUT_KUBECONFIG`, `ACTIONS_RUNTIME_TOKEN`. kubectl's
 * cloud login plugins need `ACTIONS_ID_TOKEN_REQUEST_*`, so those are hidden from templates only.
 */
const PRIVATE_VARIABLE = /^(INPUT_|ACTIONS_(RUNTIME_|RESULTS_URL$|CACHE_URL$)|KONTEMPLATE_REMOTE_AUTH$|SOPS_AGE_KEY$)/i;
function scrubEnvironment(env) {
    return Object.fromEntries(Object.entries(env).filter(([name]) => !PRIVATE_VARIABLE.test(name)));
}


/***/ }),

/***/ 12112:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   EQ: () => (/* binding */ mapParallel),
/* harmony export */   FE: () => (/* binding */ settleBoth),
/* harmony export */   op: () => (/* binding */ Queue)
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
/** As `Promise.all`, but both have ended before a failure is passed on, so that neither outlives the clean-up. */
async function settleBoth(a, b) {
    await Promise.allSettled([a, b]);
    return [await a, await b];
}


/***/ }),

/***/ 68155:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   GW: () => (/* binding */ problemsOf),
/* harmony export */   MI: () => (/* binding */ throwIfAny),
/* harmony export */   P4: () => (/* binding */ rethrowIfBug),
/* harmony export */   WP: () => (/* binding */ describeBug),
/* harmony export */   Zq: () => (/* binding */ Advice),
/* harmony export */   j$: () => (/* binding */ formatLocation),
/* harmony export */   ku: () => (/* binding */ unlessUserError),
/* harmony export */   s6: () => (/* binding */ changingProblems),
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
/** Returns if what was caught is a `UserError`, and throws it again if it is anything else. */
function rethrowIfBug(error) {
    if (!(error instanceof UserError))
        throw error;
}
/** The problems of a caught `UserError`, with this place and set where they have none. Rethrows a bug. */
function problemsOf(error, { at, set } = {}) {
    rethrowIfBug(error);
    return error.problems.map((problem) => ({ ...problem, at: problem.at ?? at, set: problem.set ?? set }));
}
/** Runs `work`. If it throws a `UserError`, each of the problems passes through `change` on its way out. */
function changingProblems(work, change) {
    try {
        return work();
    }
    catch (error) {
        throw new UserError(problemsOf(error).map(change));
    }
}
/** The result of `work`, or undefined if it throws a `UserError`. */
function unlessUserError(work) {
    try {
        return work();
    }
    catch (error) {
        rethrowIfBug(error);
        return undefined;
    }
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
/** Gives the problems that `work` throws the location `at`, unless they have one. */
async function located(at, work) {
    try {
        return await work();
    }
    catch (error) {
        throw new UserError(problemsOf(error, { at }));
    }
}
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
/** The message for anything thrown that is not a `UserError`. */
function describeBug(error) {
    const detail = error instanceof Error ? (error.stack ?? error.message) : String(error);
    return `This is a bug in kontemplate-action. Please report it, with these lines:\n${detail}`;
}


/***/ }),

/***/ 27253:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   LH: () => (/* binding */ withRetries),
/* harmony export */   N_: () => (/* binding */ TransientError),
/* harmony export */   dg: () => (/* binding */ isTransient)
/* harmony export */ });
/* harmony import */ var node_timers_promises__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(58500);
/* harmony import */ var node_timers_promises__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__nccwpck_require__.n(node_timers_promises__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _problems_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(68155);


class TransientError extends _problems_js__WEBPACK_IMPORTED_MODULE_1__/* .UserError */ .yo {
    retryAfterMs;
    isTransient = true;
    constructor(message, retryAfterMs) {
        super(message);
        this.retryAfterMs = retryAfterMs;
    }
}
function isTransient(error) {
    return error?.isTransient === true;
}
/** Repeats `work` while it throws a transient error. When the policy allows no more, the last error is thrown. */
async function withRetries(work, policy) {
    const { maxAttempts = Infinity, deadline, maxWaitMs = Infinity, firstPauseMs = 250, maxPauseMs = 2000 } = policy;
    const sleep = policy.sleep ?? ((pauseMs) => deadline?.pause(pauseMs) ?? (0,node_timers_promises__WEBPACK_IMPORTED_MODULE_0__.setTimeout)(pauseMs));
    let waitedMs = 0;
    for (let attempt = 1;; attempt++) {
        try {
            return await work(attempt);
        }
        catch (error) {
            if (!isTransient(error) || attempt >= maxAttempts)
                throw error;
            const pauseMs = Math.max(error.retryAfterMs ?? 0, Math.min(firstPauseMs * 2 ** (attempt - 1), maxPauseMs));
            waitedMs += pauseMs;
            // An attempt that starts at the deadline could only time out, and would hide this error.
            if (waitedMs > maxWaitMs || pauseMs >= (deadline?.remainingMs ?? Infinity))
                throw error;
            policy.onRetry?.(error, pauseMs);
            await sleep(pauseMs);
            if (deadline?.hasPassed)
                throw error;
        }
    }
}


/***/ }),

/***/ 32085:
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

/***/ 72020:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   E_: () => (/* binding */ withoutMark),
/* harmony export */   g7: () => (/* binding */ decodeText),
/* harmony export */   jb: () => (/* binding */ findLineStarts),
/* harmony export */   mh: () => (/* binding */ lineAt)
/* harmony export */ });
/* harmony import */ var node_buffer__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(4573);
/* harmony import */ var node_buffer__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__nccwpck_require__.n(node_buffer__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _bytes_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(79596);
/* harmony import */ var _problems_js__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(68155);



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
/** Removes byte-order marks. There may be two, when a tool has added one to a file that had one. */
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
function findLineStarts(text) {
    const starts = [0];
    for (let end = text.indexOf('\n'); end !== -1; end = text.indexOf('\n', end + 1))
        starts.push(end + 1);
    return starts;
}


/***/ }),

/***/ 22334:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   B2: () => (/* binding */ Deadline),
/* harmony export */   Nw: () => (/* binding */ delayed),
/* harmony export */   Vc: () => (/* binding */ SYSTEM_CLOCK),
/* harmony export */   fD: () => (/* binding */ SlidingDeadline)
/* harmony export */ });
/* harmony import */ var _cleanup_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(3639);

const SYSTEM_CLOCK = {
    now: () => Date.now(),
    elapsedMs: () => performance.now(),
    after(delayMs, task, settings) {
        const timer = setTimeout(task, delayMs);
        if (settings?.background)
            timer.unref();
        return () => clearTimeout(timer);
    },
};
const FIRST_PAUSE_MS = 250;
const MAX_PAUSE_MS = 2000;
/** The moment at which retrying and waiting end. An aborted `signal` brings it forward to now. */
class Deadline {
    spanMs;
    clock;
    signal;
    end;
    constructor(spanMs, { clock, signal }) {
        this.spanMs = spanMs;
        ;
        [this.clock, this.signal] = [clock, signal];
        this.end = clock.elapsedMs() + spanMs;
    }
    get remainingMs() {
        return this.signal?.aborted ? 0 : Math.max(0, this.end - this.clock.elapsedMs());
    }
    /** The last millisecond counts as passed, because a timer may fire that much early. */
    get hasPassed() {
        return this.remainingMs <= 1;
    }
    /** A deadline `spanMs` from now, or this one if it is earlier. */
    within(spanMs) {
        return new Deadline(Math.min(spanMs, this.remainingMs), this);
    }
    /** Sleeps for `spanMs`, but not beyond the deadline. */
    pause(spanMs) {
        const { clock, signal } = this;
        return new Promise((resolve) => {
            if (signal?.aborted)
                return resolve();
            const wake = () => {
                cancel();
                signal?.removeEventListener('abort', wake);
                resolve();
            };
            const cancel = clock.after(Math.min(spanMs, this.remainingMs), wake);
            signal?.addEventListener('abort', wake);
        });
    }
    /** Yields at once, then after growing pauses, and a last time when the time is up. */
    async *attempts() {
        yield 0;
        for (let attempt = 1; !this.hasPassed; attempt++) {
            await this.pause(Math.min(FIRST_PAUSE_MS * attempt, MAX_PAUSE_MS));
            if (this.signal?.aborted)
                return;
            yield attempt;
        }
    }
    toString() {
        const seconds = Math.round(this.spanMs / 1000);
        return seconds >= 60 && seconds % 60 === 0 ? `${seconds / 60}m` : `${seconds}s`;
    }
}
/** A deadline that passes `spanMs` after the last progress. It can be extended up to `maxSpanMs` after it. */
class SlidingDeadline extends Deadline {
    maxSpanMs;
    latestEnd = 0;
    constructor(spanMs, maxSpanMs, timing) {
        super(Math.min(spanMs, maxSpanMs), timing);
        this.maxSpanMs = maxSpanMs;
        this.renew();
    }
    renew() {
        this.latestEnd = this.clock.elapsedMs() + this.maxSpanMs;
        this.extend(this.spanMs);
    }
    extend(spanMs) {
        this.end = Math.max(this.end, Math.min(this.clock.elapsedMs() + spanMs, this.latestEnd));
    }
}
/** A signal that is aborted `delayMs` after `signal`. */
function delayed(signal, delayMs, clock) {
    const controller = (0,_cleanup_js__WEBPACK_IMPORTED_MODULE_0__/* .controllerUnder */ .R0)();
    const abortLater = () => void clock.after(delayMs, () => controller.abort(), { background: true });
    if (signal.aborted)
        abortLater();
    else
        signal.addEventListener('abort', abortLater, { once: true });
    return controller.signal;
}


/***/ }),

/***/ 37711:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   $Q: () => (/* binding */ clip),
/* harmony export */   B4: () => (/* binding */ formatCount),
/* harmony export */   Dx: () => (/* binding */ linesOf),
/* harmony export */   LS: () => (/* binding */ plural),
/* harmony export */   RK: () => (/* binding */ visible),
/* harmony export */   TN: () => (/* binding */ oneLine),
/* harmony export */   XT: () => (/* binding */ listSome),
/* harmony export */   zU: () => (/* binding */ excerptOf)
/* harmony export */ });
// Controls, lone surrogates, and characters that are invisible or turn the direction of text. Not tabs or newlines.
const HIDDEN = /[^\P{C}\t\n]|[^\P{Z} ]/gu;
/** Spells out every character that a terminal would obey or a reader could not see. */
function visible(text) {
    return text.replace(HIDDEN, (character) => {
        if (character === '\r')
            return '␍';
        const code = (character.codePointAt(0) ?? 0).toString(16);
        return code.length > 4 ? `\\U${code.padStart(8, '0')}` : `\\u${code.padStart(4, '0')}`;
    });
}
function oneLine(text) {
    return visible(text.replace(/\r?\n|\t/g, ' '));
}
/** The lines of a message or a log, where CRLF is just a line's end. */
function linesOf(text) {
    return text.trimEnd().split(/\r?\n/);
}
/** A part of `text`, with `…` where more was cut off. Never halves a surrogate pair. */
function excerptOf(text, start, end) {
    const boundary = (index) => ((text.codePointAt(index - 1) ?? 0) > 0xffff ? index - 1 : index);
    const part = text.slice(boundary(Math.max(0, start)), boundary(end));
    return `${start > 0 ? '…' : ''}${part}${end < text.length ? '…' : ''}`;
}
function clip(text, length) {
    return excerptOf(text, 0, length);
}
/** `2,000`, without the cost of loading Intl. */
function formatCount(count) {
    return String(count).replace(/\B(?=(\d{3})+$)/g, ',');
}
function plural(count, noun) {
    return `${formatCount(count)} ${noun}${count === 1 ? '' : 's'}`;
}
/** The first `most` of `items`, and how many more there are. */
function listSome(items, most, spell = String, separator = ', ') {
    const rest = items.length > most ? ` and ${formatCount(items.length - most)} more` : '';
    const named = items.slice(0, most).map((item) => spell(item));
    return named.join(separator) + rest;
}


/***/ }),

/***/ 134:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   f: () => (/* binding */ askGithub),
/* harmony export */   h: () => (/* binding */ commitComparer)
/* harmony export */ });
/* harmony import */ var _core_retry_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(27253);
/* harmony import */ var _error_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(96661);


/** Asks GitHub's compare API about two commits, for a checkout that is too shallow to tell. */
function commitComparer(event, token) {
    if (event.repository === undefined || token === '')
        return undefined;
    return (commit, other) => askGithub(event, token, (api) => api.isAncestor(commit, other));
}
/** Asks something that the run can go on without. Undefined without a token, and when GitHub does not answer. */
async function askGithub(event, token, ask) {
    const { apiUrl, repository } = event;
    if (repository === undefined || token === '')
        return undefined;
    const api = new (await Promise.all(/* import() */[__nccwpck_require__.e(351), __nccwpck_require__.e(943)]).then(__nccwpck_require__.bind(__nccwpck_require__, 28943))).GithubApi({ apiUrl, repository, token });
    try {
        return await (0,_core_retry_js__WEBPACK_IMPORTED_MODULE_0__/* .withRetries */ .LH)(() => ask(api), _error_js__WEBPACK_IMPORTED_MODULE_1__/* .BRIEF_RETRIES */ .EC);
    }
    catch (error) {
        if (error instanceof _error_js__WEBPACK_IMPORTED_MODULE_1__/* .GithubError */ .E1)
            return undefined;
        throw error;
    }
}


/***/ }),

/***/ 96661:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   E1: () => (/* binding */ GithubError),
/* harmony export */   EC: () => (/* binding */ BRIEF_RETRIES),
/* harmony export */   N5: () => (/* binding */ GITHUB_RETRIES)
/* harmony export */ });
/** GitHub's docs say to wait a minute when a rate-limited response names no time. */
const RATE_LIMIT_WAIT_MS = 60_000;
/** A comment is not worth holding a job for more than two minutes. */
const GITHUB_RETRIES = {
    maxAttempts: 6,
    firstPauseMs: 500,
    maxPauseMs: 8000,
    maxWaitMs: 120_000,
};
/** For a request that holds up the run, which can go on without its answer. */
const BRIEF_RETRIES = { maxAttempts: 3, maxWaitMs: 10_000 };
/** A request that failed. `status` is undefined if no response came. */
class GithubError extends Error {
    status;
    headers;
    constructor(message, status, headers = {}) {
        super(message);
        this.status = status;
        this.headers = headers;
    }
    get isTransient() {
        return this.status === undefined || this.status >= 500 || this.isRateLimited;
    }
    get retryAfterMs() {
        const { headers } = this;
        const after = Number(headers['retry-after']);
        if (Number.isFinite(after))
            return after * 1000;
        if (!this.isRateLimited)
            return undefined;
        const reset = Number(headers['x-ratelimit-reset']);
        return headers['x-ratelimit-remaining'] === '0' && reset > 0 ? reset * 1000 - Date.now() : RATE_LIMIT_WAIT_MS;
    }
    get isRateLimited() {
        const isExhausted = this.headers['x-ratelimit-remaining'] === '0' || this.headers['retry-after'] !== undefined;
        return this.status === 429 || (this.status === 403 && isExhausted) || /rate limit/i.test(this.message);
    }
}


/***/ }),

/***/ 57612:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {


// EXPORTS
__nccwpck_require__.d(__webpack_exports__, {
  j: () => (/* binding */ readEvent),
  r: () => (/* binding */ readPayload)
});

// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __nccwpck_require__(73024);
// EXTERNAL MODULE: ./src/core/json.ts
var json = __nccwpck_require__(86153);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __nccwpck_require__(76760);
;// CONCATENATED MODULE: ./src/github/links.ts


/**
 * Links a file at the commit that is checked out. That need not be the event's: a workflow may check out another ref,
 * and into a subfolder. Reads git's own files, as a process for each folder would cost more than the report.
 */
function fileLinker(settings) {
    const known = new Map();
    const checkoutOf = (folder) => {
        const checkout = known.get(folder) ?? readCheckout(folder, settings) ?? checkoutOf(external_node_path_.posix.dirname(folder));
        known.set(folder, checkout);
        return checkout;
    };
    return (at) => {
        const { file, line } = at.via ?? at;
        const path = external_node_path_.posix.normalize(file);
        if ((0,external_node_path_.isAbsolute)(file) || /^[\w+-]+:[:/]/.test(file) || path.startsWith('../'))
            return undefined;
        const { folder, url } = checkoutOf(external_node_path_.posix.dirname(path));
        // The round trip through bytes replaces a lone surrogate, at which encodeURIComponent would throw.
        const inside = Buffer.from(folder === '.' ? path : path.slice(folder.length + 1)).toString();
        return (url && `${url}/${inside.split('/').map(encodeURIComponent).join('/')}${line === undefined ? '' : `#L${line}`}`);
    };
}
function readCheckout(folder, { serverUrl, repository, workspace, sha }) {
    const git = workspace === undefined ? undefined : readGit((0,external_node_path_.join)(workspace, folder));
    if (git === undefined && folder !== '.')
        return undefined;
    const host = serverUrl.replace(/^https?:\/\//, '');
    const [, originHost, origin] = /([^/@]+)[/:]([\w.-]+\/[\w.-]+?)(?:\.git)?\/?$/.exec(git?.origin ?? '') ?? [];
    const name = originHost === host ? origin : folder === '.' ? repository : undefined;
    const commit = git?.commit ?? (folder === '.' ? sha : undefined);
    return { folder, url: name && commit && `${serverUrl}/${name}/blob/${commit}` };
}
function readGit(folder) {
    // In a submodule, `.git` is a file that names the folder.
    const gitFolder = (0,external_node_path_.resolve)(folder, /^gitdir: (.+)/.exec(readText((0,external_node_path_.join)(folder, '.git')))?.[1] ?? '.git');
    const read = (name) => readText((0,external_node_path_.join)(gitFolder, name));
    const head = read('HEAD');
    if (head === '')
        return undefined;
    const ref = /^ref: (refs\/.+)/.exec(head)?.[1];
    const packed = () => read('packed-refs')
        .split('\n')
        .find((line) => line.endsWith(` ${ref}`));
    const commit = /^[\da-f]{40,64}/.exec(ref === undefined ? head : read(ref) || (packed() ?? ''))?.[0];
    return { commit, origin: /^\[remote "origin"\]\s+url = (\S{1,500})/m.exec(read('config'))?.[1] };
}
/** The file's text, or "" if it cannot be read: a link is not worth a failed run. */
function readText(path) {
    try {
        return (0,external_node_fs_.readFileSync)(path, 'utf8');
    }
    catch {
        return '';
    }
}

;// CONCATENATED MODULE: ./src/github/event.ts



function readEvent(env) {
    const name = env.GITHUB_EVENT_NAME ?? '';
    const repository = env.GITHUB_REPOSITORY || undefined;
    const serverUrl = (env.GITHUB_SERVER_URL || 'https://github.com').replace(/\/$/, '');
    const runId = Number(env.GITHUB_RUN_ID) || 0;
    return {
        name,
        repository,
        apiUrl: (env.GITHUB_API_URL || 'https://api.github.com').replace(/\/$/, ''),
        runId,
        runUrl: repository && runId > 0 ? `${serverUrl}/${repository}/actions/runs/${runId}` : undefined,
        fileUrl: fileLinker({ serverUrl, repository, workspace: env.GITHUB_WORKSPACE, sha: env.GITHUB_SHA }),
        ...subjectOf(name, readPayload(env.GITHUB_EVENT_PATH), env),
    };
}
/** Outside a runner there is no payload, and so no pull request. */
function readPayload(path) {
    try {
        return JSON.parse((0,external_node_fs_.readFileSync)(path ?? '', 'utf8'));
    }
    catch {
        return null;
    }
}
function subjectOf(name, payload, env) {
    switch (name) {
        case 'issue_comment':
            return (0,json/* dig */.rO)(payload, 'issue', 'pull_request') ? { pullRequest: (0,json/* numberAt */.tk)(payload, 'issue', 'number') } : {};
        case 'merge_group': {
            // `refs/heads/gh-readonly-queue/main/pr-7-59bf14f0…`
            const ref = (0,json/* textAt */.$6)(payload, 'merge_group', 'head_ref') ?? env.GITHUB_REF ?? '';
            return { pullRequest: Number(/\/pr-(\d+)-[\da-f]+$/.exec(ref)?.[1]) || undefined };
        }
        case 'push':
            return subjectOfPush(env.GITHUB_SHA, /^refs\/heads\/(.+)/.exec((0,json/* textAt */.$6)(payload, 'ref') ?? env.GITHUB_REF ?? '')?.[1]);
        case 'workflow_run':
            return subjectOfWorkflowRun((0,json/* dig */.rO)(payload, 'workflow_run'), env.GITHUB_REPOSITORY);
        default:
            return subjectOfPullRequest((0,json/* dig */.rO)(payload, 'pull_request'), env.GITHUB_REPOSITORY);
    }
}
function subjectOfPullRequest(pull, repository) {
    return {
        pullRequest: (0,json/* numberAt */.tk)(pull, 'number'),
        head: (0,json/* textAt */.$6)(pull, 'head', 'sha'),
        fromFork: ((0,json/* textAt */.$6)(pull, 'head', 'repo', 'full_name') ?? repository) !== repository,
        merged: (0,json/* dig */.rO)(pull, 'merged') === true,
    };
}
function subjectOfPush(commit, branch) {
    return commit && branch ? { pushed: { commit, branch }, merged: true } : {};
}
function subjectOfWorkflowRun(run, repository) {
    const [trigger, head, branch] = ['event', 'head_sha', 'head_branch'].map((key) => (0,json/* textAt */.$6)(run, key));
    if (trigger === 'push')
        return subjectOfPush(head, branch);
    if (trigger !== undefined && !trigger.startsWith('pull_request'))
        return {};
    // The list also holds pull requests that other repositories have opened from this branch.
    const pull = (0,json/* listAt */.gT)(run, 'pull_requests').find((item) => (0,json/* textAt */.$6)(item, 'base', 'repo', 'url')?.endsWith(`/${repository}`) ?? true);
    const owner = (0,json/* textAt */.$6)(run, 'head_repository', 'full_name')?.split('/')[0];
    return { pullRequest: (0,json/* numberAt */.tk)(pull, 'number'), head, headLabel: owner && branch && `${owner}:${branch}` };
}


/***/ }),

/***/ 9040:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   Ug: () => (/* binding */ stepKey),
/* harmony export */   Wy: () => (/* binding */ labelOf),
/* harmony export */   gJ: () => (/* binding */ formatMarker),
/* harmony export */   hx: () => (/* binding */ contextKey),
/* harmony export */   t7: () => (/* binding */ readMarker),
/* harmony export */   y1: () => (/* binding */ reportKey)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__nccwpck_require__.n(node_path__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _core_bytes_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(79596);
/* harmony import */ var _core_json_js__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(86153);



/** Tells apart the reports of one workflow run: by cluster file, context, filter and `comment-key`. */
function reportKey(report, commentKey) {
    return shortHash([stepKey(report, commentKey), contextKey(report)]);
}
/** The part of the key that is known even when the cluster file cannot be read. */
function stepKey({ clusterFile, filter }, commentKey) {
    const path = (text) => node_path__WEBPACK_IMPORTED_MODULE_0__.posix.normalize(text.replaceAll('\\', '/')).replace(/\/$/, '');
    const sets = (names) => [...new Set(names.map(path))].sort();
    const selector = filter.selector?.replace(/\s/g, '') ?? '';
    return shortHash([path(clusterFile), sets(filter.include), sets(filter.exclude), selector, userKey(commentKey)]);
}
function contextKey({ context }) {
    return shortHash(context ?? '');
}
/** How a report names its `comment-key`: `region: eu, tier: web` for matrix values. Undefined when there is no key. */
function labelOf(commentKey, mask) {
    const key = userKey(commentKey);
    const spell = (value) => (typeof value === 'string' ? value : (0,_core_json_js__WEBPACK_IMPORTED_MODULE_2__/* .canonical */ .$N)(value));
    const parts = (0,_core_json_js__WEBPACK_IMPORTED_MODULE_2__/* .isObject */ .Gv)(key) ? Object.entries(key).map(([name, value]) => `${name}: ${spell(value)}`) : [spell(key)];
    return mask(parts.join(', ')) || undefined;
}
/** The input's default is `toJSON(matrix)`: `null` outside a matrix, and in one an object in any order and layout. */
function userKey(commentKey = '') {
    const text = commentKey.trim();
    if (text === '' || text === 'null')
        return {};
    try {
        return text.startsWith('{') ? JSON.parse(text) : text;
    }
    catch {
        return text;
    }
}
function shortHash(value) {
    return (0,_core_bytes_js__WEBPACK_IMPORTED_MODULE_1__/* .sha256 */ .sc)([(0,_core_json_js__WEBPACK_IMPORTED_MODULE_2__/* .canonical */ .$N)(value)]).slice(0, 12);
}
const PREFIX = '<!-- kontemplate-action v1 ';
const MARKER = new RegExp(`^${PREFIX}([^\\n>]*) -->`);
function formatMarker({ step, context, run, head, kind }) {
    const fields = Object.entries({ step, context, run, head, holds: kind }).filter(([, value]) => value !== undefined);
    return `${PREFIX}${fields.map(([name, value]) => `${name}=${encodeURIComponent(String(value))}`).join(' ')} -->`;
}
/** Reads only a marker of this version at the very start: one further down is someone quoting our comment. */
function readMarker(body) {
    const fields = new URLSearchParams(MARKER.exec(body)?.[1]?.replaceAll(' ', '&'));
    const field = (name) => fields.get(name) ?? undefined;
    const [step, context, run, head, kind] = ['step', 'context', 'run', 'head', 'holds'].map(field);
    if (step === undefined || (kind !== 'review' && kind !== 'outcome' && kind !== 'merged'))
        return undefined;
    return { step, context, run: Number(run) || 0, head, kind };
}


/***/ }),

/***/ 58096:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   F8: () => (/* binding */ groupOf),
/* harmony export */   HO: () => (/* binding */ hasGeneratedName),
/* harmony export */   QP: () => (/* binding */ typeOf),
/* harmony export */   TH: () => (/* binding */ idOf),
/* harmony export */   TN: () => (/* binding */ keyOf),
/* harmony export */   p4: () => (/* binding */ describeId)
/* harmony export */ });
/* harmony import */ var _core_json_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(86153);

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
/** The kind with its API group, as kubectl writes it: `Deployment.apps`, `Secret`. */
function typeOf(id) {
    const group = groupOf(id);
    return group === '' ? id.kind : `${id.kind}.${group}`;
}
/** A map key for an object, which is the same in every version of its API. */
function keyOf(id) {
    return `${typeOf(id)}/${id.namespace ?? ''}/${id.name}`;
}
/** `Deployment shop/api` */
function describeId({ kind, namespace, name }) {
    return `${kind} ${namespace === undefined ? '' : `${namespace}/`}${name}`;
}


/***/ }),

/***/ 11955:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   $f: () => (/* binding */ isSecret),
/* harmony export */   D9: () => (/* binding */ podSpecPathOf),
/* harmony export */   DM: () => (/* binding */ foldStringData),
/* harmony export */   Gz: () => (/* binding */ definedType),
/* harmony export */   VU: () => (/* binding */ holdsData),
/* harmony export */   Xj: () => (/* binding */ isType),
/* harmony export */   cJ: () => (/* binding */ JOB),
/* harmony export */   fg: () => (/* binding */ expires),
/* harmony export */   mm: () => (/* binding */ CRD),
/* harmony export */   qi: () => (/* binding */ isBuiltIn)
/* harmony export */ });
/* harmony import */ var _core_json_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(86153);
/* harmony import */ var _identity_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(58096);


const CRD = 'CustomResourceDefinition.apiextensions.k8s.io';
const JOB = 'Job.batch';
/** The groups are listed one by one, because some projects' CRDs have groups under k8s.io too. */
const BUILT_IN_GROUP = /^(admissionregistration|apiextensions|apiregistration|certificates|coordination|discovery|events|flowcontrol\.apiserver|networking|node|rbac\.authorization|resource|scheduling|storage)\.k8s\.io$/;
/** The `typeOf` of the objects that a CRD defines. */
function definedType(crd) {
    return `${(0,_core_json_js__WEBPACK_IMPORTED_MODULE_0__/* .textAt */ .$6)(crd, 'spec', 'names', 'kind')}.${(0,_core_json_js__WEBPACK_IMPORTED_MODULE_0__/* .textAt */ .$6)(crd, 'spec', 'group')}`;
}
/** Whether Kubernetes itself serves the kind. */
function isBuiltIn(id) {
    return !(0,_identity_js__WEBPACK_IMPORTED_MODULE_1__/* .groupOf */ .F8)(id).includes('.') || BUILT_IN_GROUP.test((0,_identity_js__WEBPACK_IMPORTED_MODULE_1__/* .groupOf */ .F8)(id));
}
function isType(id, ...types) {
    return types.includes((0,_identity_js__WEBPACK_IMPORTED_MODULE_1__/* .typeOf */ .QP)(id));
}
/** Deleting one of these takes other objects or stored data with it. */
function holdsData(id) {
    return isType(id, 'Namespace', CRD, 'PersistentVolume', 'PersistentVolumeClaim');
}
const POD_SPEC_PATHS = new Map([
    ['Pod', ['spec']],
    ['CronJob.batch', ['spec', 'jobTemplate', 'spec', 'template', 'spec']],
    ...['Deployment.apps', 'StatefulSet.apps', 'DaemonSet.apps', 'ReplicaSet.apps', 'ReplicationController', JOB].map((type) => [type, ['spec', 'template', 'spec']]),
]);
/** Where a workload describes its pods. Undefined for any other kind. */
function podSpecPathOf(id) {
    return POD_SPEC_PATHS.get((0,_identity_js__WEBPACK_IMPORTED_MODULE_1__/* .typeOf */ .QP)(id));
}
/** Whether it is a Job that Kubernetes removes when it has ended, well or not. */
function expires(id, object) {
    return isType(id, JOB) && (0,_core_json_js__WEBPACK_IMPORTED_MODULE_0__/* .numberAt */ .tk)(object, 'spec', 'ttlSecondsAfterFinished') !== undefined;
}
/** A custom resource may be called Secret too, but its group has a dot. */
function isSecret(object) {
    return (0,_core_json_js__WEBPACK_IMPORTED_MODULE_0__/* .own */ .ZV)(object, 'kind') === 'Secret' && !(0,_core_json_js__WEBPACK_IMPORTED_MODULE_0__/* .textAt */ .$6)(object, 'apiVersion')?.includes('.');
}
/** Moves a Secret's `stringData` into `data`. A key that is removed from `stringData` would stay in the cluster. */
function foldStringData(object) {
    if (!isSecret(object) || !Object.hasOwn(object, 'stringData'))
        return object;
    const encoded = (0,_core_json_js__WEBPACK_IMPORTED_MODULE_0__/* .mapValues */ .LG)((0,_core_json_js__WEBPACK_IMPORTED_MODULE_0__/* .objectAt */ .lJ)(object, 'stringData'), (text) => Buffer.from(String(text ?? '')).toString('base64'));
    return { ...(0,_core_json_js__WEBPACK_IMPORTED_MODULE_0__/* .without */ .FF)(object, 'stringData'), data: { ...(0,_core_json_js__WEBPACK_IMPORTED_MODULE_0__/* .objectAt */ .lJ)(object, 'data'), ...encoded } };
}


/***/ }),

/***/ 60757:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   HO: () => (/* binding */ pairItems),
/* harmony export */   KF: () => (/* binding */ counterpartsOf),
/* harmony export */   PC: () => (/* binding */ labelsOf),
/* harmony export */   Ye: () => (/* binding */ areNamed)
/* harmony export */ });
/* harmony import */ var _core_align_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(7931);
/* harmony import */ var _core_json_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(86153);
// The one list matcher. Prediction, the diff, redaction and `keepLive` must agree on which item became which.


function byField(...path) {
    return (item) => {
        const name = (0,_core_json_js__WEBPACK_IMPORTED_MODULE_0__/* .dig */ .rO)(item, ...path);
        return typeof name === 'string' || typeof name === 'number' ? String(name) : undefined;
    };
}
function byPortAndProtocol(field) {
    return (item) => {
        const port = byField(field)(item);
        return port && `${port}/${(0,_core_json_js__WEBPACK_IMPORTED_MODULE_0__/* .textAt */ .$6)(item, 'protocol') || 'TCP'}`;
    };
}
/** The fields that usually identify a list's items, best first. `name` can repeat, as in two mounts of a volume. */
const USUAL_NAMINGS = [
    ...['name', 'mountPath', 'containerPort', 'port'].map((field) => byField(field)),
    ...['containerPort', 'port'].map(byPortAndProtocol),
    ...['host', 'path', 'key', 'ip', 'type'].map((field) => byField(field)),
    byField('metadata', 'name'),
];
/** Says which item of the old list became which item of the new one, in the order to show them. */
function pairItems(before, after, naming) {
    const names = namesIn(before, after, naming);
    const pairs = names === undefined ? pairByContent(before, after) : pairByName(...names);
    return pairs.map((pair) => ({ ...pair, before: before[pair.from ?? -1], after: after[pair.to ?? -1] }));
}
/** The label by which a diff against `others` names each item of `list`: `api`, `53/UDP`, or its index. */
function labelsOf(list, others = []) {
    return namesIn(list, others)?.[0] ?? list.map((_, index) => String(index));
}
/** For each item of `list`, its counterpart in `others`. A schema's `naming` replaces the usual ones. */
function counterpartsOf(list, others, naming) {
    const found = list.map(() => undefined);
    for (const { to, before } of pairItems(others, list, naming))
        if (to !== undefined)
            found[to] = before;
    return found;
}
/** Whether the items of these lists are matched by name. Without names, a pair of unequal items is only a guess. */
function areNamed(list, others) {
    return namesIn(list, others) !== undefined;
}
function namesIn(one, other, naming) {
    if (naming !== undefined)
        return [numberRepeats(one.map(naming)), numberRepeats(other.map(naming))];
    for (const usual of USUAL_NAMINGS) {
        const names = uniqueNames(one, usual);
        const otherNames = names && uniqueNames(other, usual);
        if (names && otherNames)
            return [names, otherNames];
    }
    return undefined;
}
function uniqueNames(items, naming) {
    const names = new Set();
    for (const item of items) {
        const name = naming(item);
        if (name === undefined || names.has(name))
            return undefined;
        names.add(name);
    }
    return [...names];
}
/** Kubernetes lets a merge key repeat, as in `env`. The second item of a name then matches the second. */
function numberRepeats(names) {
    const counts = new Map();
    return names.map((name = '') => {
        const earlier = counts.get(name) ?? 0;
        counts.set(name, earlier + 1);
        return earlier === 0 ? name : `${name} (${earlier + 1})`;
    });
}
function pairByName(before, after) {
    const oldIndexes = new Map(before.map((name, index) => [name, index]));
    const staying = new Set(after);
    const gone = (from) => {
        const label = before[from] ?? '';
        return staying.has(label) ? [] : [{ label, from }];
    };
    const present = (to, inOrder) => {
        const label = after[to] ?? '';
        const from = oldIndexes.get(label);
        return { label, from, to, moved: inOrder || from === undefined ? undefined : { from: from + 1, to: to + 1 } };
    };
    return (0,_core_align_js__WEBPACK_IMPORTED_MODULE_1__/* .align */ .M)(before, after).flatMap(({ removed, added, kept }) => [
        ...removed.flatMap(gone),
        ...added.map((index) => present(index, false)),
        ...(kept ? [present(kept[1], true)] : []),
    ]);
}
function pairByContent(before, after) {
    const pair = (from, to) => ({ label: String(to ?? from), from, to });
    return (0,_core_align_js__WEBPACK_IMPORTED_MODULE_1__/* .align */ .M)(before.map(_core_json_js__WEBPACK_IMPORTED_MODULE_0__/* .canonical */ .$N), after.map(_core_json_js__WEBPACK_IMPORTED_MODULE_0__/* .canonical */ .$N)).flatMap(({ removed, added, kept }) => {
        // New items that replace as many old ones count as edits of those, unless their names differ.
        const edited = removed.length === added.length && removed.every((from, i) => isEdit(before[from], after[added[i] ?? -1]));
        const changed = edited
            ? removed.map((from, i) => pair(from, added[i]))
            : [...removed.map((from) => pair(from, undefined)), ...added.map((to) => pair(undefined, to))];
        return kept ? [...changed, pair(...kept)] : changed;
    });
}
function isEdit(before, after) {
    return (0,_core_json_js__WEBPACK_IMPORTED_MODULE_0__/* .isObject */ .Gv)(before) === (0,_core_json_js__WEBPACK_IMPORTED_MODULE_0__/* .isObject */ .Gv)(after) && (0,_core_json_js__WEBPACK_IMPORTED_MODULE_0__/* .isEqual */ .n4)((0,_core_json_js__WEBPACK_IMPORTED_MODULE_0__/* .own */ .ZV)(before, 'name'), (0,_core_json_js__WEBPACK_IMPORTED_MODULE_0__/* .own */ .ZV)(after, 'name'));
}


/***/ }),

/***/ 24724:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   ED: () => (/* binding */ hasCondition),
/* harmony export */   EY: () => (/* binding */ lastApplied),
/* harmony export */   Pr: () => (/* binding */ withoutBookkeeping),
/* harmony export */   Uj: () => (/* binding */ withoutLastApplied),
/* harmony export */   d2: () => (/* binding */ inNamespace),
/* harmony export */   jS: () => (/* binding */ LAST_APPLIED),
/* harmony export */   kz: () => (/* binding */ uidOf),
/* harmony export */   lW: () => (/* binding */ annotationOf),
/* harmony export */   rI: () => (/* binding */ conditionOf)
/* harmony export */ });
/* harmony import */ var _core_json_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(86153);

const LAST_APPLIED = 'kubectl.kubernetes.io/last-applied-configuration';
const BOOKKEEPING_FIELDS = ['uid', 'resourceVersion', 'generation', 'creationTimestamp', 'managedFields', 'selfLink'];
const BOOKKEEPING_ANNOTATIONS = ['deployment.kubernetes.io/revision', 'deprecated.daemonset.template.generation'];
function uidOf(object) {
    return (0,_core_json_js__WEBPACK_IMPORTED_MODULE_0__/* .textAt */ .$6)(object, 'metadata', 'uid');
}
function annotationOf(object, name) {
    return (0,_core_json_js__WEBPACK_IMPORTED_MODULE_0__/* .textAt */ .$6)(object, 'metadata', 'annotations', name);
}
function conditionOf(object, type) {
    return (0,_core_json_js__WEBPACK_IMPORTED_MODULE_0__/* .listAt */ .gT)(object, 'status', 'conditions').find((condition) => (0,_core_json_js__WEBPACK_IMPORTED_MODULE_0__/* .own */ .ZV)(condition, 'type') === type);
}
function hasCondition(object, conditionType) {
    return (0,_core_json_js__WEBPACK_IMPORTED_MODULE_0__/* .own */ .ZV)(conditionOf(object, conditionType), 'status') === 'True';
}
/** What a reviewer should see of an object: no status, no bookkeeping, and no copy of the manifest. */
function withoutBookkeeping(object) {
    const metadata = (0,_core_json_js__WEBPACK_IMPORTED_MODULE_0__/* .without */ .FF)((0,_core_json_js__WEBPACK_IMPORTED_MODULE_0__/* .objectAt */ .lJ)(object, 'metadata'), ...BOOKKEEPING_FIELDS);
    return withoutAnnotations({ ...(0,_core_json_js__WEBPACK_IMPORTED_MODULE_0__/* .without */ .FF)(object, 'status'), metadata }, LAST_APPLIED, ...BOOKKEEPING_ANNOTATIONS);
}
/** A template that was exported from a cluster has the last-applied annotation too, and in it a Secret's data. */
function withoutLastApplied(object) {
    return annotationOf(object, LAST_APPLIED) === undefined ? object : withoutAnnotations(object, LAST_APPLIED);
}
function withoutAnnotations(object, ...names) {
    const annotations = (0,_core_json_js__WEBPACK_IMPORTED_MODULE_0__/* .without */ .FF)((0,_core_json_js__WEBPACK_IMPORTED_MODULE_0__/* .objectAt */ .lJ)(object, 'metadata', 'annotations'), ...names);
    const metadata = (0,_core_json_js__WEBPACK_IMPORTED_MODULE_0__/* .without */ .FF)((0,_core_json_js__WEBPACK_IMPORTED_MODULE_0__/* .objectAt */ .lJ)(object, 'metadata'), 'annotations');
    return { ...object, metadata: Object.keys(annotations).length > 0 ? { ...metadata, annotations } : metadata };
}
/** The manifest as kubectl sends it: in its namespace, or in none when its kind has none. */
function inNamespace(object, { namespace }) {
    const metadata = (0,_core_json_js__WEBPACK_IMPORTED_MODULE_0__/* .without */ .FF)((0,_core_json_js__WEBPACK_IMPORTED_MODULE_0__/* .objectAt */ .lJ)(object, 'metadata'), 'namespace');
    return { ...object, metadata: namespace === undefined ? metadata : { ...metadata, namespace } };
}
/** Planning asks several times for each object, and one parse is enough. */
const lastAppliedByObject = new WeakMap();
/** The manifest of the last client-side apply. */
function lastApplied(live) {
    if (live === undefined)
        return undefined;
    if (!lastAppliedByObject.has(live)) {
        // Anyone may edit an annotation. If it is no JSON, kubectl will say what it makes of it.
        const parsed = (0,_core_json_js__WEBPACK_IMPORTED_MODULE_0__/* .tryParseJson */ .Bl)(annotationOf(live, LAST_APPLIED) ?? 'null');
        lastAppliedByObject.set(live, (0,_core_json_js__WEBPACK_IMPORTED_MODULE_0__/* .isObject */ .Gv)(parsed) ? parsed : undefined);
    }
    return lastAppliedByObject.get(live);
}


/***/ }),

/***/ 69657:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   $X: () => (/* binding */ isDeployer),
/* harmony export */   Bu: () => (/* binding */ ourManagers),
/* harmony export */   E3: () => (/* binding */ ownsField),
/* harmony export */   GC: () => (/* binding */ isOurUpdate),
/* harmony export */   Hr: () => (/* binding */ withoutField),
/* harmony export */   MU: () => (/* binding */ isOurs),
/* harmony export */   Nf: () => (/* binding */ valuesOwnedWhole),
/* harmony export */   RP: () => (/* binding */ extractFields),
/* harmony export */   TO: () => (/* binding */ isOurApply),
/* harmony export */   fq: () => (/* binding */ appliedFields),
/* harmony export */   iA: () => (/* binding */ unionOfFields),
/* harmony export */   iC: () => (/* binding */ managersOf),
/* harmony export */   jy: () => (/* binding */ wroteLastApplied),
/* harmony export */   tD: () => (/* binding */ withoutBranch)
/* harmony export */ });
/* harmony import */ var _core_json_js__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(86153);
/* harmony import */ var _kinds_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(11955);
/* harmony import */ var _live_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(24724);



/** People and deploy tools, as against the controllers that fill in fields. */
const DEPLOYER = /^(kubectl|kontemplate$|helm($|-controller)|kustomize-controller|argocd|fleet|kapp|kluctl|tanka|skaffold|spinnaker|terraform|hashicorp|pulumi|ansible|k9s|lens|headlamp|dashboard|mozilla)/i;
/** `named` is the set's `--field-manager`. */
function ourManagers(named) {
    return { clientSide: named ?? 'kubectl-client-side-apply', serverSide: named ?? 'kubectl' };
}
/** Whether an entry of `managedFields` is that of our server-side applies. */
function isOurApply(entry, ours) {
    return entry.operation === 'Apply' && entry.manager === ours.serverSide;
}
/** Whether an entry of `managedFields` is that of our client-side applies. */
function isOurUpdate(entry, ours) {
    return entry.operation !== 'Apply' && entry.manager === ours.clientSide;
}
function isOurs(entry, ours) {
    return isOurApply(entry, ours) || isOurUpdate(entry, ours);
}
function isDeployer(entry, ours) {
    return isOurs(entry, ours) || DEPLOYER.test((0,_core_json_js__WEBPACK_IMPORTED_MODULE_2__/* .textAt */ .$6)(entry, 'manager') ?? '');
}
function unionOfFields(trees) {
    const keys = [...new Set(trees.flatMap(Object.keys))];
    const branchesAt = (key) => trees.map((tree) => (0,_core_json_js__WEBPACK_IMPORTED_MODULE_2__/* .own */ .ZV)(tree, key)).filter(_core_json_js__WEBPACK_IMPORTED_MODULE_2__/* .isObject */ .Gv);
    return Object.fromEntries(keys.map((key) => [key, unionOfFields(branchesAt(key))]));
}
/** The tree without the field that these keys of maps lead to. */
function withoutField(tree, path) {
    return withoutBranch(tree, path.map((key) => `f:${key}`));
}
/** The tree without the branch that these steps lead to. */
function withoutBranch(tree, [step, ...rest]) {
    const entries = Object.entries(tree).flatMap(([name, branch]) => {
        if (name !== step)
            return [[name, branch]];
        const remaining = rest.length === 0 ? {} : withoutBranch((0,_core_json_js__WEBPACK_IMPORTED_MODULE_2__/* .objectAt */ .lJ)(branch), rest);
        // An empty branch would stand for the whole map.
        return Object.keys(remaining).some((each) => each !== '.') ? [[name, remaining]] : [];
    });
    return Object.fromEntries(entries);
}
function ownsField(manager, path) {
    return path.reduce((tree, key) => (0,_core_json_js__WEBPACK_IMPORTED_MODULE_2__/* .own */ .ZV)(tree, `f:${key}`), (0,_core_json_js__WEBPACK_IMPORTED_MODULE_2__/* .own */ .ZV)(manager, 'fieldsV1')) !== undefined;
}
/** The part of `value` that the tree covers. */
function extractFields(value, tree) {
    const branches = (prefix) => Object.keys(tree)
        .filter((key) => key.startsWith(prefix))
        .map((key) => [key.slice(prefix.length), (0,_core_json_js__WEBPACK_IMPORTED_MODULE_2__/* .objectAt */ .lJ)(tree, key)]);
    if (Object.keys(tree).length === 0)
        return value;
    if ((0,_core_json_js__WEBPACK_IMPORTED_MODULE_2__/* .isObject */ .Gv)(value)) {
        const owned = branches('f:').filter(([key]) => Object.hasOwn(value, key));
        return Object.fromEntries(owned.map(([key, branch]) => [key, extractFields((0,_core_json_js__WEBPACK_IMPORTED_MODULE_2__/* .own */ .ZV)(value, key) ?? null, branch)]));
    }
    const members = new Set(branches('v:').map(([member]) => (0,_core_json_js__WEBPACK_IMPORTED_MODULE_2__/* .canonical */ .$N)((0,_core_json_js__WEBPACK_IMPORTED_MODULE_2__/* .parseJson */ .qF)(member))));
    const items = branches('k:').map(([name, branch]) => ({ name: (0,_core_json_js__WEBPACK_IMPORTED_MODULE_2__/* .objectAt */ .lJ)((0,_core_json_js__WEBPACK_IMPORTED_MODULE_2__/* .parseJson */ .qF)(name)), branch }));
    return (0,_core_json_js__WEBPACK_IMPORTED_MODULE_2__/* .listAt */ .gT)(value).flatMap((item) => {
        if (members.has((0,_core_json_js__WEBPACK_IMPORTED_MODULE_2__/* .canonical */ .$N)(item)))
            return [item];
        const owned = items.find(({ name }) => Object.entries(name).every(([key, part]) => (0,_core_json_js__WEBPACK_IMPORTED_MODULE_2__/* .own */ .ZV)(item, key) === part));
        return owned === undefined ? [] : [{ ...owned.name, ...(0,_core_json_js__WEBPACK_IMPORTED_MODULE_2__/* .objectAt */ .lJ)(extractFields(item, owned.branch)) }];
    });
}
/**
 * If the tree has exactly the fields of `wanted`, the paths of the values that it owns as a whole, such as a text or an
 * atomic list. The lists of `live` must have the same items in the same order: they give the keys that are defaults.
 */
function valuesOwnedWhole(tree, wanted, live) {
    const paths = [];
    const matches = (branch, value, path) => {
        const steps = Object.keys(branch).filter((step) => step !== '.');
        if (steps.length === 0 && path.length > 0) {
            paths.push(path);
            return true;
        }
        const parts = Array.isArray(value) ? [...value.entries()] : Object.entries((0,_core_json_js__WEBPACK_IMPORTED_MODULE_2__/* .objectAt */ .lJ)(value));
        const items = Array.isArray(value) ? steps.map((step) => ({ step, isItem: itemTestOf(step) })) : [];
        const stepTo = (key) => {
            if (typeof key === 'string')
                return `f:${key}`;
            const item = (0,_core_json_js__WEBPACK_IMPORTED_MODULE_2__/* .dig */ .rO)(live, ...path, key);
            return items.find(({ isItem }) => isItem(item))?.step;
        };
        const found = parts.map(([key]) => stepTo(key));
        if (parts.length !== steps.length || new Set(found).size < steps.length)
            return false;
        return parts.every(([key, part], index) => {
            const below = (0,_core_json_js__WEBPACK_IMPORTED_MODULE_2__/* .own */ .ZV)(branch, found[index] ?? '');
            return (0,_core_json_js__WEBPACK_IMPORTED_MODULE_2__/* .isObject */ .Gv)(below) && matches(below, part, [...path, key]);
        });
    };
    return matches(tree, wanted, []) ? paths : undefined;
}
/** Tells whether a step of a tree names an item of a list. */
function itemTestOf(step) {
    if (!/^[kv]:/.test(step))
        return () => false;
    const name = (0,_core_json_js__WEBPACK_IMPORTED_MODULE_2__/* .parseJson */ .qF)(step.slice(2));
    if (step.startsWith('v:'))
        return (item) => (0,_core_json_js__WEBPACK_IMPORTED_MODULE_2__/* .isEqual */ .n4)(name, item);
    return (item) => Object.entries((0,_core_json_js__WEBPACK_IMPORTED_MODULE_2__/* .objectAt */ .lJ)(name)).every(([key, part]) => (0,_core_json_js__WEBPACK_IMPORTED_MODULE_2__/* .own */ .ZV)(item, key) === part);
}
/** Whether this entry of `managedFields` is that of the last client-side apply. */
function wroteLastApplied(entry) {
    return ownsField((0,_core_json_js__WEBPACK_IMPORTED_MODULE_2__/* .objectAt */ .lJ)(entry), ['metadata', 'annotations', _live_js__WEBPACK_IMPORTED_MODULE_1__/* .LAST_APPLIED */ .jS]);
}
/** The entries of `managedFields`, without those of subresources such as the status. */
function managersOf(live) {
    return (0,_core_json_js__WEBPACK_IMPORTED_MODULE_2__/* .listAt */ .gT)(live, 'metadata', 'managedFields')
        .filter(_core_json_js__WEBPACK_IMPORTED_MODULE_2__/* .isObject */ .Gv)
        .filter((manager) => !(0,_core_json_js__WEBPACK_IMPORTED_MODULE_2__/* .own */ .ZV)(manager, 'subresource'));
}
/** The fields that the last apply set. After a server-side apply, their values are the live ones. */
function appliedFields(live, ours) {
    const recorded = (0,_live_js__WEBPACK_IMPORTED_MODULE_1__/* .lastApplied */ .EY)(live);
    if (recorded !== undefined)
        return (0,_kinds_js__WEBPACK_IMPORTED_MODULE_0__/* .foldStringData */ .DM)(recorded);
    const applied = managersOf(live).find((entry) => isOurApply(entry, ours));
    return applied && extractFields(live, (0,_core_json_js__WEBPACK_IMPORTED_MODULE_2__/* .objectAt */ .lJ)(applied, 'fieldsV1'));
}


/***/ }),

/***/ 94378:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   LJ: () => (/* binding */ OUTDATED),
/* harmony export */   Ub: () => (/* binding */ pending),
/* harmony export */   VJ: () => (/* binding */ unchecked),
/* harmony export */   _5: () => (/* binding */ coverageOf),
/* harmony export */   g_: () => (/* binding */ awaitingPerson),
/* harmony export */   gz: () => (/* binding */ failed),
/* harmony export */   yE: () => (/* binding */ READY)
/* harmony export */ });
/* harmony import */ var _core_wording_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(37711);
/* harmony import */ var _identity_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(58096);


/** Some controllers put a whole stack trace into a message. */
const MAX_STATUS_LENGTH = 1000;
const READY = { state: 'ready', status: 'ready' };
const pending = (status) => ({ state: 'pending', status: asLine(status) });
const failed = (status) => ({ state: 'failed', status: asLine(status) });
const unchecked = (status) => ({ state: 'unchecked', status: asLine(status) });
const awaitingPerson = (status) => ({ ...unchecked(status), awaitsPerson: true });
/** The verdict on a status that is about an earlier generation. */
const OUTDATED = pending('its controller has not seen the change yet');
/** Equal for rules that cover the same objects. The version does not count. */
function coverageOf({ apiVersion, kind = '' }) {
    return `${(0,_identity_js__WEBPACK_IMPORTED_MODULE_0__/* .groupOf */ .F8)({ apiVersion })}/${kind}`;
}
function asLine(text) {
    return (0,_core_wording_js__WEBPACK_IMPORTED_MODULE_1__/* .oneLine */ .TN)((0,_core_wording_js__WEBPACK_IMPORTED_MODULE_1__/* .clip */ .$Q)(text.trim(), MAX_STATUS_LENGTH));
}


/***/ }),

/***/ 73558:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {


// EXPORTS
__nccwpck_require__.d(__webpack_exports__, {
  UB: () => (/* binding */ makesObjects),
  XX: () => (/* binding */ render)
});

// UNUSED EXPORTS: load, renderRepository

// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __nccwpck_require__(76760);
// EXTERNAL MODULE: ./src/config/kubectl-args.ts
var kubectl_args = __nccwpck_require__(83116);
// EXTERNAL MODULE: ./src/core/problems.ts
var core_problems = __nccwpck_require__(68155);
// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __nccwpck_require__(73024);
// EXTERNAL MODULE: ./src/sources/disk.ts + 1 modules
var sources_disk = __nccwpck_require__(90179);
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
    const git = (await __nccwpck_require__.e(/* import() */ 229).then(__nccwpck_require__.bind(__nccwpck_require__, 91229))).checkoutOf(options);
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
        return (0,sources_disk/* pathInside */._)(top, external_node_fs_.realpathSync.native(path))?.replaceAll(external_node_path_.sep, '/');
    }
    catch {
        // Standard input has no real path.
        return undefined;
    }
}

// EXTERNAL MODULE: ./src/core/options.ts
var core_options = __nccwpck_require__(83457);
// EXTERNAL MODULE: ./src/yaml/read.ts + 4 modules
var read = __nccwpck_require__(4339);
// EXTERNAL MODULE: ./src/config/fields.ts
var config_fields = __nccwpck_require__(90081);
// EXTERNAL MODULE: ./src/config/places.ts
var config_places = __nccwpck_require__(81640);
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
/** Hints for the field names that people bring from Flux, Argo CD or Helm's own flags. */
const HELM_HINTS = {
    name: 'Write "chart" for the name of the chart, or "release" for that of the release.',
    repo: 'Did you mean "repository"?',
    url: 'Write "repository" for the URL of a repository, or "chart" for that of an archive.',
    releaseName: 'Did you mean "release"?',
    hash: '"hash" is a field of the set: move it out of "helm".',
};
/** Parses a set's `helm` map. Its URLs and versions are checked later, once each `${name}` is filled in. */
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

// EXTERNAL MODULE: ./src/core/field-paths.ts
var field_paths = __nccwpck_require__(74550);
;// CONCATENATED MODULE: ./src/config/keep-live.ts


const KEEP_LIVE_FIELDS = ['path', 'kind', 'name'];
/** The fields that say which object it is, and so cannot keep a live value. */
const IDENTITY = /^(apiVersion|kind|metadata(\.(name|namespace|\*))?|\*)$/;
function parseKeepLive(reading, items) {
    return items.flatMap(({ value, path, at }) => {
        if (!(value instanceof Map)) {
            const hint = 'Write it as "- { kind: Deployment, path: spec.replicas }".';
            reading.fail({ message: `Each item of "keepLive" must be a map, but this one is ${(0,config_fields/* kindOf */.I)(value)}`, at, hint });
            return [];
        }
        const fields = new config_fields/* Fields */.C8(reading, value, path, KEEP_LIVE_FIELDS);
        const text = fields.text('path')?.trim() ?? '';
        const steps = (0,field_paths/* parsePattern */.EY)(text);
        if (steps === undefined || IDENTITY.test(text)) {
            const hint = 'Write it as a diff does: spec.replicas, webhooks[*].clientConfig, metadata.labels["example.com/a"].';
            fields.fail('path', `of "keepLive" must name a field that may change, but is ${JSON.stringify(text)}`, hint);
            return [];
        }
        return [{ path: steps, text, kind: fields.text('kind'), name: fields.text('name'), at: fields.atOf('path') }];
    });
}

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
        return parseKeepLive(reading, fields.list('keepLive'));
    if (!Array.isArray(fields.nested('keepLive').value))
        return [];
    return parseKeepLive(reading, fields.list('keepLive'));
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
/** Whether a field is ignored for holding an anchor. A notice says so, since the user may have meant the field. */
function isAnchorPlace(reading, fields, name) {
    if (!fields.holdsAnchor(name))
        return false;
    reading.warn({
        severity: 'notice',
        message: `"${name}" is ignored, as it holds an anchor`,
        at: fields.atOf(name),
        hint: `Rename the key to "x-${name}". To use the field, give it a value without an anchor, or an alias.`,
    });
    return true;
}
/** Whether a field that takes a scalar holds a map or a list, and so is the user's own data. Warns unless anchored. */
function isOtherData(reading, fields, name, form) {
    const { value, at } = fields.nested(name);
    if (typeof value !== 'object' || value === null)
        return false;
    const message = `"${name}" is ignored, as it is ${(0,config_fields/* kindOf */.I)(value)}`;
    if (!fields.holdsAnchor(name))
        reading.warn({ message, at, hint: `The field takes ${form}.` });
    return true;
}

// EXTERNAL MODULE: ./src/core/inputs.ts
var inputs = __nccwpck_require__(89114);
;// CONCATENATED MODULE: ./src/config/deploy-settings.ts
// The fields that say how a set is deployed. Older cluster files may use their names for an anchor or for other data.



function topDeploySettings(reading, fields) {
    return { wait: true, restartOnChange: booleanOf(reading, fields, 'restartOnChange') ?? false, rerun: false };
}
function deploySettingsOf(reading, fields, outer) {
    return {
        wait: booleanOf(reading, fields, 'wait') ?? outer.wait,
        timeoutMs: timeoutOf(reading, fields) ?? outer.timeoutMs,
        restartOnChange: booleanOf(reading, fields, 'restartOnChange') ?? outer.restartOnChange,
        rerun: booleanOf(reading, fields, 'rerun') ?? outer.rerun,
    };
}
function booleanOf(reading, fields, name) {
    if (isIgnored(reading, fields, name, 'true or false'))
        return undefined;
    // Read as text, `yes` and `no` would get a warning that they have changed their spelling.
    const { value } = fields.nested(name);
    if (typeof value === 'boolean')
        return value;
    const choice = fields.choice(name, ['true', 'false']);
    return choice === undefined ? undefined : choice === 'true';
}
function timeoutOf(reading, fields) {
    if (isIgnored(reading, fields, 'timeout', 'a duration such as 90s or 5m'))
        return undefined;
    const text = fields.literal('timeout');
    try {
        return text === undefined ? undefined : (0,inputs/* parseTimeout */.ZZ)(text.trim(), '"timeout"');
    }
    catch (error) {
        (0,core_problems/* problemsOf */.GW)(error, { at: fields.atOf('timeout') }).forEach(reading.fail);
        return undefined;
    }
}
function isIgnored(reading, fields, name, form) {
    return !fields.has(name) || isAnchorPlace(reading, fields, name) || isOtherData(reading, fields, name, form);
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
    'ready',
    'restartOnChange',
];
const DEPLOY_FIELDS = ['wait', 'timeout', 'restartOnChange', 'rerun'];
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
    ...DEPLOY_FIELDS,
    ...REMOTE_FIELDS,
];
const MERGES = ['replace', 'deep'];
const NEEDS_HINT = 'Write "needs" to name the sets that must be ready first.';
const RUN_HINT = 'It belongs on a set or a group. For the whole run, use the input or flag of that name.';
const CHART_HINT = 'The fields of a chart belong under "helm".';
const TOP_ADVICE = {
    added: ['kubernetes', 'sops', 'keepLive', 'ready', 'restartOnChange'],
    hints: {
        values: 'Values for every set belong under "global".',
        kubeVersion: 'Write "kubernetes" for the version of the cluster.',
        helm: 'A chart is a set: put "helm" into an item of "include".',
        healthCheckExprs: 'Write "ready" for readiness rules.',
        wait: RUN_HINT,
        timeout: RUN_HINT,
    },
};
const SET_ADVICE = {
    added: ['keepLive', 'helm', ...DEPLOY_FIELDS],
    hints: {
        dependsOn: NEEDS_HINT,
        depends: NEEDS_HINT,
        dependencies: NEEDS_HINT,
        requires: NEEDS_HINT,
        after: NEEDS_HINT,
        chart: CHART_HINT,
        repository: CHART_HINT,
        valuesFiles: CHART_HINT,
        ready: '"ready" belongs at the top of the cluster file.',
        kustomize: 'Write "engine: kustomize".',
    },
};

// EXTERNAL MODULE: ./src/kubernetes/readiness/model.ts
var model = __nccwpck_require__(94378);
;// CONCATENATED MODULE: ./src/config/ready.ts



const READY_FIELDS = ['apiVersion', 'kind', 'current', 'inProgress', 'failed'];
const RULE_HINT = `Write a rule as "- { apiVersion: example.com/v1, kind: Widget, current: status.phase == 'Ready' }".`;
/** `example.com/v1`, or `v1` for the core group. A group without its version would be taken for the core group. */
const API_VERSION = /^(?:[a-z\d][a-z\d.-]*\/[^\s/]+|v\d\w*)$/;
function readyRulesOf(reading, fields) {
    if (!fields.has('ready') || isAnchorPlace(reading, fields, 'ready'))
        return [];
    const { value, at } = fields.nested('ready');
    if (!isMeantAsRules(value)) {
        reading.warn({ message: '"ready" is ignored, as it holds no rules', at, hint: RULE_HINT });
        return [];
    }
    const rules = new Map();
    for (const rule of fields.list('ready').flatMap((item) => ruleOf(reading, item) ?? [])) {
        const earlier = rules.get((0,model/* coverageOf */._5)(rule));
        if (earlier === undefined)
            rules.set((0,model/* coverageOf */._5)(rule), rule);
        else {
            const message = `This "ready" rule covers the same objects as the one at line ${earlier.at.line}`;
            reading.fail({ message, at: rule.at, hint: 'Only the group of "apiVersion" is matched, not the version.' });
        }
    }
    return [...rules.values()];
}
/** An older cluster file may use the key for data of its own, which then has none of a rule's fields. */
function isMeantAsRules(value) {
    const items = Array.isArray(value) ? value : [value];
    const isField = (key) => READY_FIELDS.some((field) => field.toLowerCase() === key.toLowerCase());
    return items.length === 0 || items.some((item) => item instanceof Map && [...item.keys()].some(isField));
}
function ruleOf(reading, { value, path, at }) {
    if (!(value instanceof Map)) {
        reading.fail({
            message: `Each item of "ready" must be a map, but this one is ${(0,config_fields/* kindOf */.I)(value)}`,
            at,
            hint: RULE_HINT,
        });
        return undefined;
    }
    const fields = new config_fields/* Fields */.C8(reading, value, path, READY_FIELDS);
    for (const name of ['apiVersion', 'current'].filter((each) => !fields.has(each))) {
        reading.fail({ message: `This "ready" rule has no "${name}"`, at, hint: RULE_HINT });
    }
    const apiVersion = fields.text('apiVersion')?.trim();
    if (apiVersion !== undefined && !API_VERSION.test(apiVersion)) {
        fields.fail('apiVersion', `must be a group and a version, such as example.com/v1, but is ${JSON.stringify(apiVersion)}`);
    }
    const expressionOf = (name) => {
        const text = fields.text(name);
        return text === undefined ? undefined : { text, at: fields.atOf(name) };
    };
    const kind = fields.text('kind')?.trim() || undefined;
    const [current, inProgress, failed] = [expressionOf('current'), expressionOf('inProgress'), expressionOf('failed')];
    return apiVersion && current ? { at, apiVersion, kind, current, inProgress, failed } : undefined;
}

;// CONCATENATED MODULE: ./src/config/cluster-file.ts









const NOT_FOR_GROUPS = ['args', 'defaultValues', 'hash'];
const MAX_SETS = 20_000;
/** The forms of `maxAge`: `90` (seconds), `10m`, `1h30m`. */
const DURATION = /^(?:\d+|(?:\d+(?:\.\d+)?[smhd])+)$/;
const UNIT_SECONDS = { '': 1, s: 1, m: 60, h: 3600, d: 86_400 };
function parseClusterFile(text, file, warn) {
    const document = (0,read/* readYaml */.gM)(text, { file, warn, holdsValues: true });
    const { value } = document;
    if (!(value instanceof Map)) {
        throw new core_problems/* UserError */.yo(`A cluster file must be a map with an "include" list, but this one is ${(0,config_fields/* kindOf */.I)(value)}`, {
            at: { file, line: document.lineOf([]) },
        });
    }
    const problems = [];
    const reading = { document, file, warn, fail: (problem) => problems.push(problem) };
    const fields = new config_fields/* Fields */.C8(reading, value, [], TOP_FIELDS, TOP_ADVICE);
    const engine = fields.choice('engine', core_options/* SET_ENGINES */.D8) ?? 'auto';
    const keepLive = keepLiveOf(reading, fields);
    const deploy = topDeploySettings(reading, fields);
    const sets = [];
    for (const item of fields.list('include')) {
        declare(reading, item, { groups: [], engine, maxAgeMs: 0, keepLive, deploy }, sets);
    }
    const inventory = fields.text('inventory');
    const declaration = {
        at: { file },
        context: fields.text('context') || undefined,
        contextAt: fields.atOf('context'),
        inventory: inventory === undefined ? undefined : { text: inventory, at: fields.atOf('inventory'), takesValues: true },
        kubernetes: kubernetesOf(reading, fields),
        sops: sopsOf(reading, fields),
        ready: readyRulesOf(reading, fields),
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
/** Adds a set, or all the sets of a group, to `sets`. YAML's limit on nesting bounds the recursion. */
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
    // As in Kontemplate, an item with an empty "include" is a set, not a group.
    const children = fields.list('include');
    const needs = fields.texts('needs', { orOne: true }).map(({ text, at }) => ({ pattern: text, at }));
    const inherited = {
        groups: outer.groups,
        engine: fields.choice('engine', core_options/* SET_ENGINES */.D8) ?? outer.engine,
        maxAgeMs: maxAgeOf(fields) ?? outer.maxAgeMs,
        keepLive: [...outer.keepLive, ...keepLiveOf(reading, fields)],
        deploy: deploySettingsOf(reading, fields, outer.deploy),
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
        // For a chart, the engine renders its values files, which a group's "kustomize" cannot do.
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
/** Where an item says that its files are: its `location`, else its `path`, else its `name`. */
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

// EXTERNAL MODULE: ./src/core/commands.ts
var commands = __nccwpck_require__(80485);
;// CONCATENATED MODULE: ./src/config/filters.ts


const SEVERAL_NAMES_HINT = 'Names are not separated by spaces. Give one a line, or repeat the flag on the command line.';
/** The sets that the filters leave, in the file's order. Exclude wins. */
async function selectSets({ sets, at }, names, { command, include, exclude, warn, mayBeEmpty }) {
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
    if (include.length > 0 && included.matched.size === 0 && !mayBeEmpty)
        throw new core_problems/* UserError */.yo(included.misses);
    const excluded = await matching('exclude', exclude);
    if ((0,commands/* commandNeeds */.jq)({ command }).removes && excluded.misses.length > 0) {
        const consequence = 'so nothing is deleted: it may be meant to spare one';
        throw new core_problems/* UserError */.yo(excluded.misses.map((miss) => ({ ...miss, message: `${miss.message}, ${consequence}` })));
    }
    for (const miss of [...included.misses, ...excluded.misses])
        warn(miss);
    const selected = sets.filter((set) => (include.length === 0 || included.matched.has(set)) && !excluded.matched.has(set));
    if (selected.length > 0 || mayBeEmpty)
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
var suggest = __nccwpck_require__(32085);
;// CONCATENATED MODULE: ./src/config/names.ts



/** `api-*`, `db-[12]`, `{api,worker}` */
const GLOB = /[*?[{]/;
/** Each glob is tried on every set's name, so many globs and many sets together could stall a run. */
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
        const matches = (await Promise.all(/* import() */[__nccwpck_require__.e(856), __nccwpck_require__.e(334)]).then(__nccwpck_require__.bind(__nccwpck_require__, 33334))).globMatcher(pattern);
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

;// CONCATENATED MODULE: ./src/config/bypass.ts
/** A list up to this length is copied into the sets that need it. Copying longer ones could take quadratic space. */
const MAX_COPIED = 16;
/** Leads `needs` past the sets that a filter left out. Nothing recurses, since a chain may be thousands of sets long. */
class Bypass {
    graph;
    selected;
    /** For each set that was left out, the links that take its place. */
    replacements = new Map();
    /** By their links, so that the sets of a group that all need the same share one junction. */
    junctions = new Map();
    constructor(graph, selected) {
        this.graph = graph;
        this.selected = selected;
    }
    selectedNeedsOf(name) {
        this.replaceLeftOut(name);
        const seen = new Set();
        const stack = this.linksOf(name).reverse();
        for (let link = stack.pop(); link !== undefined; link = stack.pop()) {
            if (!seen.has(link) && typeof link !== 'string')
                for (const next of link.links.toReversed())
                    stack.push(next);
            seen.add(link);
        }
        return [...seen].filter((link) => typeof link === 'string');
    }
    /** Finds the replacements of all the sets that were left out behind `start`, the farthest first. */
    replaceLeftOut(start) {
        const isOpen = (name) => !this.selected.has(name) && !this.replacements.has(name);
        const stack = this.needsOf(start).filter(isOpen);
        const entered = new Set();
        for (let name = stack.at(-1); name !== undefined; name = stack.at(-1)) {
            if (entered.has(name)) {
                stack.pop();
                if (isOpen(name))
                    this.replacements.set(name, this.shortened(this.linksOf(name)));
            }
            else {
                entered.add(name);
                for (const next of this.needsOf(name).filter(isOpen))
                    stack.push(next);
            }
        }
    }
    linksOf(name) {
        return [
            ...new Set(this.needsOf(name).flatMap((next) => (this.selected.has(next) ? next : (this.replacements.get(next) ?? [])))),
        ];
    }
    shortened(links) {
        if (links.length <= MAX_COPIED)
            return links;
        const key = JSON.stringify(links.map((link) => (typeof link === 'string' ? link : link.id)));
        const junction = this.junctions.get(key) ?? { id: this.junctions.size, links };
        this.junctions.set(key, junction);
        return [junction];
    }
    needsOf(name) {
        return [...(this.graph.get(name)?.keys() ?? [])];
    }
}

;// CONCATENATED MODULE: ./src/config/needs.ts


/** Links can exhaust memory: when a group needs a group, each set of the one is linked to each set of the other. */
const MAX_LINKS = 2_000_000;
/** Faults are capped because each one's hint searches all names. */
const MAX_FAULTS = 20;
/** Resolves the `needs` of all sets, selected or not, so that a filter cannot hide a wrong name or a cycle. */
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
            // A set that matches its own glob, or its group's `needs`, is skipped. Only naming itself alone is a cycle.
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
/** What all calls for one selection share, so that a long chain of sets that were left out is walked only once. */
const bypasses = new WeakMap();
/** The selected sets that a set needs, directly or through sets that a filter left out. */
function needsAmong(graph, name, selected) {
    const known = bypasses.get(selected);
    const bypass = known?.graph === graph ? known : new Bypass(graph, selected);
    bypasses.set(selected, bypass);
    return bypass.selectedNeedsOf(name);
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
var core_data = __nccwpck_require__(70455);
// EXTERNAL MODULE: ./src/yaml/scalars.ts
var scalars = __nccwpck_require__(33922);
;// CONCATENATED MODULE: ./src/config/overrides.ts





/** The `set` input: single nested values that replace those of every other source. */
class Overrides {
    overrides;
    constructor(assignments) {
        this.overrides = assignments.map(([name, text]) => ({ name, steps: (0,field_paths/* parseValuePath */.gI)(name), text }));
    }
    /** Gives a copy with the overrides in it. One whose parent does not exist in `values` is skipped. */
    applyTo(values) {
        return this.overrides.reduce((result, { steps, text }) => {
            const path = resolve(steps, result);
            return path === undefined ? result : replaced(result, path, typed(text, (0,core_data/* valueAt */.f)(result, path)));
        }, values);
    }
    /** The values that the overrides gave, in their places among `values`, and nothing else. */
    sourceIn(values) {
        const paths = this.overrides.map(({ steps }) => resolve(steps, values)).filter((path) => path !== undefined);
        const given = paths.reduce((result, path) => replaced(result, path, (0,core_data/* valueAt */.f)(values, path) ?? null), new Map());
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
                    : [{ path, values, old: sources.slice(1).map((each) => (0,core_data/* valueAt */.f)(each.values, path)) }];
            });
            const [first] = targets;
            if (first === undefined)
                return [missingParent(override, sets)];
            const replacedValues = targets.map(({ old }) => old.find((value) => value !== undefined));
            if (replacedValues.some((old) => old !== undefined))
                return replacedValues.flatMap((old) => mismatch(override, old));
            const siblings = (0,core_data/* valueAt */.f)(first.values, first.path.slice(0, -1));
            const hint = siblings instanceof Map ? (0,suggest/* didYouMean */.a)(String(first.path.at(-1)), siblings.keys()) : undefined;
            return hint ? [{ message: `"set" adds "${name}", which replaces no value`, hint, severity: 'notice' }] : [];
        });
    }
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
    const inner = replaced((0,core_data/* valueAt */.f)(data, [step]), rest, value);
    if (typeof step === 'string')
        return new Map(data instanceof Map ? data : []).set(step, inner);
    return Object.assign(Array.isArray(data) ? [...data] : [], { [step]: inner });
}
/** Gives `text` the type of the value that it replaces. A number that would print otherwise, like 1.10, stays text. */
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
        return path !== undefined && (0,core_data/* valueAt */.f)(values, path) !== undefined;
    };
    const known = steps.findIndex((_, index) => !sets.some(({ values }) => existsIn(values, index + 1)));
    const holders = sets.map(({ values }) => (0,core_data/* valueAt */.f)(values, known === 0 ? [] : (resolve(steps.slice(0, known), values) ?? [''])));
    const holder = holders.find((each) => each !== undefined) ?? null;
    const above = steps.slice(0, known).join('.');
    const keys = new Set(holders.flatMap((each) => (each instanceof Map ? [...each.keys()] : [])));
    const cause = holder instanceof Map || Array.isArray(holder)
        ? `no selected resource set has the value "${steps.slice(0, known + 1).join('.')}"`
        : `"${above}" is ${(0,config_fields/* kindOf */.I)(holder)}, not a map`;
    return { message: `"set" cannot replace "${name}": ${cause}`, hint: (0,suggest/* didYouMean */.a)(steps[known] ?? '', keys) };
}

// EXTERNAL MODULE: ./src/config/value-sources.ts
var value_sources = __nccwpck_require__(7348);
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
        this.merger = new value_sources/* Merger */.n(declaration.deepMerge);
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
    /** The values outside any set, with the imports read so far. Import URLs and the inventory's name use them. */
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

// EXTERNAL MODULE: ./src/core/parallel.ts
var parallel = __nccwpck_require__(12112);
// EXTERNAL MODULE: ./src/core/text.ts
var core_text = __nccwpck_require__(72020);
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
            return { message: `The value of "${name}" in input "secret-vars" is empty`, hint, code: 'empty-secret' };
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

// EXTERNAL MODULE: ./src/core/bytes.ts
var bytes = __nccwpck_require__(79596);
// EXTERNAL MODULE: ./src/sources/folder.ts
var sources_folder = __nccwpck_require__(35992);
;// CONCATENATED MODULE: ./src/sources/local.ts







/** Reads a set that is a folder or a single file on the disk. */
function readLocalSet(disk, path, engine, warn) {
    const kind = disk.entryType(path);
    if (kind === undefined)
        throw disk.missing(path, 'folder or file');
    const folder = kind === 'folder' ? path : (0,external_node_path_.dirname)(path);
    const { templates, defaults } = kind === 'folder' ? readFolder(disk, path, engine, warn) : { templates: [disk.read(path)], defaults: [] };
    const pinned = templates.map(({ bytes }) => bytes);
    const hasNoFiles = templates.length === 0 && filesIn(disk, path).every((name) => name === '.git');
    return { templates, defaults, pinned, hasNoFiles, remote: false, readFile: fileReader(disk, folder, path) };
}
/** Reads the files that the templates in `folder` insert. */
function fileReader(disk, folder, setPath = folder) {
    return (written) => {
        const wanted = (0,config_places/* withSlashes */.sq)(written);
        const natural = (0,external_node_path_.resolve)(folder, wanted);
        // Kontemplate appends to the set's path, even if that is a file or the name is absolute.
        const appended = (0,external_node_path_.resolve)((0,external_node_path_.join)(setPath, wanted));
        return disk.read(appended !== natural && disk.entryType(appended) === 'file' ? appended : natural);
    };
}
/** Whether there are templates at the set's own path, besides the files that its `helm` map names. */
function hasOwnTemplates({ places: [place], helm }, disk, folder) {
    if (place === undefined || (0,config_places/* isUrl */.gU)(place.text))
        return true;
    const path = (0,external_node_path_.resolve)(folder, place.text);
    const named = [helm?.chart ?? [], ...(helm?.valuesFiles ?? [])].flat().map(({ text }) => (0,external_node_path_.resolve)(folder, text));
    // The folder of a chart's values files often has those of other clusters too.
    if (named.some((each) => each === path || (0,external_node_path_.dirname)(each) === path))
        return false;
    return disk.entryType(path) === 'file' || filesIn(disk, path).some(sources_folder/* isTemplate */.Fl);
}
function readFolder(disk, folder, engine, warn) {
    const entries = disk.list(folder).filter((entry) => !entry.isDirectory());
    entries.sort((a, b) => (0,bytes/* compareBytes */.Xo)(a.name, b.name));
    const sorted = (0,sources_folder/* classifyFiles */.Sj)(entries, {
        engine,
        atOf: ({ name }) => ({ file: disk.nameOf((0,external_node_path_.join)(folder, name)) }),
        read: ({ name }) => disk.read((0,external_node_path_.join)(folder, name)),
        warn,
    });
    const problems = [];
    const readAll = (chosen) => chosen.flatMap((entry) => {
        const path = (0,external_node_path_.join)(folder, entry.name);
        try {
            return entry.isSymbolicLink() && disk.entryType(path) === 'folder' ? [] : [disk.read(path)];
        }
        catch (error) {
            problems.push(...(0,core_problems/* problemsOf */.GW)(error));
            return [];
        }
    });
    const files = { templates: readAll(sorted.templates), defaults: readAll(sorted.defaults) };
    (0,core_problems/* throwIfAny */.MI)(problems);
    return files;
}
/** A group's own files are not used, which surprises whoever put one there. */
function warnOfGroupFiles({ sets, imports }, selected, { disk, folder, warn }) {
    const groups = new Set(selected.flatMap((set) => set.groups));
    if (groups.size === 0)
        return;
    const namedBy = ({ places, defaultValues, helm }) => [...places, defaultValues ?? [], ...(helm?.valuesFiles ?? [])].flat();
    const named = [...imports, ...sets.flatMap(namedBy)];
    const used = new Set([folder, ...named.map(({ text }) => (0,external_node_path_.resolve)(folder, text))]);
    for (const { name, place, at } of groups) {
        if (place === undefined || (0,config_places/* isUrl */.gU)(place.text))
            continue;
        const path = (0,external_node_path_.resolve)(folder, place.text);
        if (used.has(path))
            continue;
        used.add(path);
        const unused = filesIn(disk, path).filter((file) => ((0,sources_folder/* isTemplate */.Fl)(file) || sources_folder/* DEFAULT_FILES */.Yc.includes(file)) && !used.has((0,external_node_path_.join)(path, file)));
        if (unused.length === 0)
            continue;
        const message = `The group's own files are not used: ${unused.sort(bytes/* compareBytes */.Xo).join(', ')}`;
        warn({ message, at, set: name || undefined, hint: 'Move templates into one of its sets, and values to "values".' });
    }
}
/** None if the folder cannot be listed: a group needs no folder, and a set reports a missing one itself. */
function filesIn(disk, folder) {
    const entries = (0,core_problems/* unlessUserError */.ku)(() => disk.list(folder)) ?? [];
    return entries.flatMap((entry) => (entry.isDirectory() ? [] : [entry.name]));
}
/** The disk as Helm and kustomize see it: by real paths, and with each package confined to its own folder. */
class LocalTree {
    disk;
    commitCopy;
    constructor(disk, commitCopy) {
        this.disk = disk;
        this.commitCopy = commitCopy;
    }
    /** Resolves the links in an existing path. For a file in the copy of a commit, gives its path in the work tree. */
    realPath(path) {
        const real = external_node_fs_.realpathSync.native(this.commitCopy?.locate(path) ?? path);
        return this.commitCopy?.originalOf(real) ?? real;
    }
    /** Throws if `path`, with its links resolved, lies outside `folder`, which must be a real path. */
    checkInside(folder, path) {
        if ((0,sources_disk/* pathInside */._)(folder, this.realPath(path)) !== undefined)
            return;
        const how = (0,sources_disk/* pathInside */._)(folder, path) === undefined ? 'lies' : 'is a symbolic link that leads';
        throw new core_problems/* UserError */.yo(`${this.disk.nameOf(path)} ${how} outside the folder ${this.disk.nameOf(folder)}`, {
            hint: 'Move or copy it into that folder.',
        });
    }
    readInside(folder, path) {
        if (this.disk.entryType(path) !== undefined)
            this.checkInside(folder, path);
        return this.disk.read(path);
    }
}

// EXTERNAL MODULE: ./src/sources/remote/access.ts
var remote_access = __nccwpck_require__(37475);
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
        const hasNoFiles = local.contents?.hasNoFiles;
        return { templates, remote, readFile, hasNoFiles, defaults: { files: defaults, forgiving } };
    }
    chartOf(set, warn) {
        const { helm } = set;
        if (helm?.tentative === undefined)
            return helm;
        if (hasOwnTemplates(set, this.settings.disk, this.settings.folder)) {
            const message = '"helm" is taken as a place for an anchor, as the set has templates of its own';
            const hint = 'Rename it to "x-helm", or give the chart a set of its own.';
            warn({ message, at: helm.at, hint, severity: 'notice' });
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
        const filled = helm ? { ...set, helm: fillChart(helm, fill) } : { ...set, places: set.places.map(fill) };
        const { disk, folder, options, readPackage } = this.settings;
        const settings = { remote: await this.connect(), folder, tree: new LocalTree(disk, options.commitCopy) };
        return { ...(await readPackage(filled, settings, warn)), defaults };
    }
    fill(place, values) {
        const text = (0,value_sources/* interpolate */.GW)(place, values);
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
        return readLocalSet(disk, absolutePath && !disk.entryType(path) ? (0,external_node_path_.resolve)(absolutePath) : path, engine, warn);
    }
    readLocalFile(place) {
        return this.settings.disk.readPlace(this.settings.folder, place);
    }
    connect() {
        this.remote ??= Promise.all(/* import() */[__nccwpck_require__.e(878), __nccwpck_require__.e(283), __nccwpck_require__.e(30)]).then(__nccwpck_require__.bind(__nccwpck_require__, 33030)).then(({ Remote }) => new Remote(this.settings));
        return this.remote;
    }
}

// EXTERNAL MODULE: ./src/yaml/tree.ts
var tree = __nccwpck_require__(40639);
// EXTERNAL MODULE: ./src/sources/sops/model.ts
var sops_model = __nccwpck_require__(55081);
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
        return (await this.readEncrypted(text, file)) ?? (0,value_sources/* readValues */.N$)(text, file.at, this.settings.warn);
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
            const values = encrypted ?? (0,value_sources/* readValues */.N$)(text, file.at, warn);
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
        if (!(0,sops_model/* looksEncrypted */.J6)(text) && !ENCRYPTED_VALUE.test(text))
            return undefined;
        if (!decrypts) {
            const message = 'This file is encrypted with SOPS, and its values are used as ciphertext';
            if ((0,sops_model/* looksEncrypted */.J6)(text))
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
        const { documentsOf } = await __nccwpck_require__.e(/* import() */ 957).then(__nccwpck_require__.bind(__nccwpck_require__, 2957));
        const [, second] = file.documents;
        if (second)
            warn({ message: 'Only the first YAML document is read; this one is ignored', at: { ...at, line: second.line } });
        const valuesWith = (standIn) => (0,value_sources/* sourceOf */.vz)(documentsOf(file, standIn)[0], at);
        const withStandIns = [];
        return { ...valuesWith(), sops: { file, with: (standIn) => (withStandIns[standIn] ??= valuesWith(standIn)) } };
    }
    async decryptManifest(source) {
        const text = (0,core_text/* decodeText */.g7)(source.bytes, source.at);
        const file = (0,sops_model/* looksEncrypted */.J6)(text)
            ? await (await this.load()).open(text, source.at, { isManifest: true })
            : undefined;
        if (file === undefined)
            return source;
        const { contentOf } = await __nccwpck_require__.e(/* import() */ 957).then(__nccwpck_require__.bind(__nccwpck_require__, 2957));
        const contentWith = (standIn) => ({ ...source, content: contentOf(file, standIn) });
        return { ...source, content: contentOf(file), sops: { file, with: contentWith } };
    }
    load() {
        return (this.opener ??= __nccwpck_require__.e(/* import() */ 428).then(__nccwpck_require__.bind(__nccwpck_require__, 52428)).then(({ SopsOpener }) => new SopsOpener(this.settings)));
    }
}

;// CONCATENATED MODULE: ./src/sources/load.ts


















const CONCURRENCY = 32;
/** Reads the cluster file and all that its selected sets need. Throws only when no set can be loaded. */
async function loadRepository(options, { warn, secrets, caches }, readPackage) {
    for (const secret of options.secretVars.values())
        secrets.addValue(secret);
    const access = new remote_access/* Access */.vs(options, secrets);
    const disk = new sources_disk/* Disk */.m(options, caches.streams);
    const path = (0,external_node_path_.resolve)(options.workspace, (0,config_places/* withSlashes */.sq)(options.clusterFile));
    const folder = (0,external_node_path_.dirname)(path);
    const { bytes, at } = disk.read(path);
    const declaration = parseClusterFile((0,core_text/* decodeText */.g7)(bytes, at), at.file, warn);
    const names = new SetNames(declaration.sets);
    const needs = await resolveNeeds(declaration.sets, names);
    const selected = await selectSets(declaration, names, {
        ...options,
        warn,
        mayBeEmpty: options.commitCopy !== undefined,
    });
    const selectedNames = new Set(selected.map(({ name }) => name));
    warnOfGroupFiles(declaration, selected, { disk, folder, warn });
    const sources = new Sources({ options, disk, folder, access, secrets, warn, readPackage });
    const valueFiles = new ValueFiles({ options, secrets, warn, decrypts: declaration.sops });
    const precedence = new Precedence(declaration, options);
    const imports = await readImports(declaration, { sources, valueFiles, precedence });
    const inventory = declaration.inventory && (0,value_sources/* inventoryName */.mu)(declaration.inventory, precedence.ofCluster());
    const results = await (0,parallel/* mapParallel */.EQ)(selected, CONCURRENCY, async (declared) => {
        let set = {
            name: declared.name,
            at: declared.at,
            engine: (0,core_options/* engineOf */.ky)(declared.engine, options.engine),
            args: declared.args,
            keepLive: declared.keepLive,
            needs: needsAmong(needs, declared.name, selectedNames),
            hasNeeds: Boolean(needs.get(declared.name)?.size),
            deploy: declared.deploy,
        };
        // The warnings are held back, so that their order does not depend on which server answers first.
        const warnings = [];
        const context = { at: declared.places[0]?.at, set: set.name };
        const warnOfSet = (problem) => warnings.push({ ...context, ...problem });
        try {
            const given = precedence.ofSet(declared);
            const { defaults: candidates, hasNoFiles, ...files } = await sources.readSet(declared, given.values, warnOfSet);
            if (hasNoFiles)
                set = { ...set, hasNoFiles };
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
        const advice = new core_problems/* Advice */.Zq();
        for (const each of [...precedence.overrides.check(sets), ...adviceOnInputs(options, sets)])
            advice.warn(each);
        advice.notices.forEach(warn);
        (0,core_problems/* throwIfAny */.MI)(advice.warnings);
    }
    const { context, contextAt, kubernetes, sops, ready } = declaration;
    const encrypted = [...new Set(sets.flatMap(({ sopsFiles }) => sopsFiles))].map(({ summary }) => summary);
    return {
        cluster: {
            at,
            context,
            contextAt,
            inventory,
            kubernetes,
            sops,
            ready,
            encrypted,
            sets: results.map(({ set }) => set),
        },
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

// EXTERNAL MODULE: ./src/templates/hints.ts
var hints = __nccwpck_require__(30905);
// EXTERNAL MODULE: ./src/templates/draws.ts
var draws = __nccwpck_require__(78008);
// EXTERNAL MODULE: ./src/core/limits.ts
var limits = __nccwpck_require__(36419);
// EXTERNAL MODULE: ./src/templates/functions/define.ts
var functions_define = __nccwpck_require__(6926);
// EXTERNAL MODULE: ./src/templates/source.ts
var templates_source = __nccwpck_require__(54314);
// EXTERNAL MODULE: ./src/templates/values/budget.ts
var values_budget = __nccwpck_require__(96109);
;// CONCATENATED MODULE: ./src/templates/rendering.ts






const STEPS_PER_WARNING = 10;
/** A print of a secret is kept until its file is parsed, so the limit on steps has to bound that memory. */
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
    /** While another file is being rendered, the offset of the tag in the root file that led to it. */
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
        this.lines = new templates_source/* LineMap */.HU(root.source);
        this.context = {
            restricted: settings.restricted || loaded.remote,
            env: settings.env,
            secrets: settings.secrets,
            commit: settings.commit,
            budget,
            values,
            folder: loaded.folder,
            draw: (call, make) => settings.draws?.(loaded.set, call, make) ?? make(),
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
        // `write` charged the budget for characters, which is quicker. This adds the bytes beyond them.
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
        const { templates, context, source, offset } = this;
        return (0,hints/* hintForMissing */.zb)(holder, name, { ...templates.loaded, copy: context.values, source, offset });
    }
    derive(inputs, result) {
        (0,functions_define/* recordDerivation */.fj)(inputs, result, this.context);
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
        const captured = { text: new values_budget/* TextBuilder */.tW(this.budget), secrets: [] };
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
var sources_model = __nccwpck_require__(35327);
// EXTERNAL MODULE: ./src/templates/functions/index.ts + 6 modules
var functions = __nccwpck_require__(45742);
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
    return new DialectDetector(text, values).choose();
}
class DialectDetector {
    text;
    values;
    seen = new Set();
    position = 0;
    hasRawEnd = true;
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
        // Alone, `{{ range.items }}` and `{{ end }}` could be Nunjucks variables. Together they are a Go loop.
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
        if (!this.hasRawEnd || !this.at(RAW, start))
            return false;
        this.hasRawEnd = this.search(RAW_END) !== undefined;
        return this.hasRawEnd;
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

// EXTERNAL MODULE: ./src/templates/values/format.ts
var format = __nccwpck_require__(92967);
// EXTERNAL MODULE: ./src/templates/values/value.ts
var values_value = __nccwpck_require__(2231);
// EXTERNAL MODULE: ./src/templates/values/calls.ts
var calls = __nccwpck_require__(6219);
// EXTERNAL MODULE: ./src/templates/template.ts
var template = __nccwpck_require__(18017);
;// CONCATENATED MODULE: ./src/templates/go/lexer.ts

/** `name`, `größe_2` */
const WORD = /[\p{L}\p{Nd}_]*/uy;
const PLAIN_WORD = /\w*/y;
// Matches anything that could be a number. literals.ts decides whether it is a valid one.
const REAL = String.raw `(?:0[xX][\da-fA-F_]*(?:\.[\da-fA-F_]*)?(?:[pP][+-]?[\d_]*)?|[\w]*(?:\.\w*)?(?:(?<=[eE])[+-]\w*)?)i?`;
const lexer_NUMBER = new RegExp(`[+-]?${REAL}(?:[+-]${REAL})?`, 'y');
const AFTER_WORD = '.,|:()';
function isSpace(code) {
    return code === 32 || code === 10 || code === 9 || code === 13;
}
function isDigit(character) {
    return character >= '0' && character <= '9';
}
/** A cursor over a Go template. The current token is kept in its fields, so no token objects are allocated. */
class Lexer {
    source;
    kind = '}}';
    /** The token as written. */
    text = '';
    offset = 0;
    /** Whether white space comes before the token. */
    spaced = false;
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

// EXTERNAL MODULE: ./src/templates/go/literals.ts
var literals = __nccwpck_require__(26688);
;// CONCATENATED MODULE: ./src/templates/go/variables.ts
/** The variables in scope. Declaring, finding and leaving each take constant time, however many there are. */
class Variables {
    current = new Map();
    shadowed = [];
    constructor(dollar) {
        this.current.set('$', dollar);
    }
    /** Opens a scope. Pass the result to `leave` to forget all that is declared from now on. */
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
    /** Changes a variable, which must have been declared. */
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
    /** Parses a pipeline, perhaps after `$x :=`. Stops at `closer`, without consuming it. */
    parsePipeline(closer, maxNames = 1) {
        const { lexer } = this;
        if (!this.is('variable') || !/[:=,]/.test(lexer.peek()))
            return this.parseStages(closer);
        const { offset } = lexer;
        const names = [this.take()];
        if (this.is(',') && maxNames > 1) {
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
        const text = (0,literals/* readString */.E3)(this.lexer.text);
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
        const value = isNumber ? (0,literals/* readNumber */.kz)(text) : (0,literals/* readCharacter */.SE)(text);
        if (value === undefined) {
            const hint = isNumber ? undefined : 'Go puts a string in double quotes.';
            throw this.source.error(offset, `${(0,templates_source/* quoted */.TL)(text)} is not a valid ${this.lexer.kind}`, hint);
        }
        this.take();
        const overflows = typeof value === 'bigint' && value > values_value/* INT64_MAX */.vh;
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
                if (node.name === 'and' || node.name === 'or')
                    return this.shortCircuit(node, dot, piped);
                return this.call(node, dot, piped);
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
    shortCircuit({ name, args }, dot, piped) {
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
                value = rendering.derive([value, ...args], (0,calls/* callMethod */.g9)(value, name, args, rendering.budget));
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
        const preceding = source.text.slice(Math.max(0, offset - 200), offset);
        const before = preceding.split('{{').at(-1) ?? '';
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
    /** Parses statements up to the end of the file, or up to an `end` or `else`, whose keyword it consumes. */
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
        for (const [key, item] of this.iterate(collection, names.length)) {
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
    *iterate(collection, variableCount) {
        const count = (0,values_value/* integerOf */.cP)(collection);
        if (Array.isArray(collection)) {
            for (const [index, item] of collection.entries())
                yield [BigInt(index), item];
        }
        else if (collection instanceof Map) {
            this.rendering.budget.step(collection.size);
            // The entries are copied first, since the loop's body may change the map.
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
    parsers[dialect] ??= (await Promise.all(/* import() */[__nccwpck_require__.e(317), __nccwpck_require__.e(505)]).then(__nccwpck_require__.bind(__nccwpck_require__, 64505))).parseNunjucksTemplate;
}
/** The templates of one resource set, each parsed once, with the code that they need loaded before they run. */
class SetTemplates {
    loaded;
    budget;
    byPath = { inserted: new Map(), included: new Map() };
    maybeVerbatim = new Set();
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
            for (const inclusion of ['inserted', 'included']) {
                for (const path of needs[inclusion]) {
                    if (path === undefined)
                        await Promise.all([(0,functions/* loadFunctions */.gK)((0,functions/* functionNames */.T6)()), loadParser('nunjucks')]);
                    else
                        await this.loadAhead(inclusion, path, pending);
                }
            }
        }
        return template;
    }
    /** A hint for a file that was taken for Nunjucks but that Kontemplate copies, such as Jinja in a ConfigMap. */
    dialectHint(file) {
        return this.maybeVerbatim.has(file)
            ? 'If this file is not meant as Nunjucks, give its set "engine: go".'
            : undefined;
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
                return error instanceof sources_model/* MissingFileError */.H;
            throw error;
        }
    }
    async loadAhead(inclusion, path, pending) {
        try {
            const template = this.byPath[inclusion].get(path) ?? (await this.load(this.read(inclusion, path)));
            this.byPath[inclusion].set(path, template);
            pending.add(template);
        }
        catch (error) {
            // The branch that names the file may never run. If it does, `find` meets the fault again.
            (0,core_problems/* rethrowIfBug */.P4)(error);
            if (this.budget.exhausted)
                throw error;
        }
    }
    async load(opened) {
        await loadParser(opened.dialect);
        return this.parse(opened);
    }
    find(inclusion, path) {
        const template = this.byPath[inclusion].get(path) ?? this.parse(this.read(inclusion, path));
        this.byPath[inclusion].set(path, template);
        return template;
    }
    read(inclusion, path) {
        this.budget.step(STEPS_PER_FILE_READ);
        const file = this.loaded.readFile(path);
        this.budget.makeText(file.bytes.length);
        return this.open(file, path, inclusion);
    }
    open(file, path, inclusion) {
        const source = new templates_source/* Source */.kL((0,core_text/* decodeText */.g7)(file.bytes, file.at), file.at, path);
        if (inclusion === 'included' || file.name.endsWith('.njk'))
            return { source, dialect: 'nunjucks' };
        const { engine } = this.loaded.set;
        if (engine === 'go' || engine === 'nunjucks')
            return { source, dialect: engine };
        const dialect = chooseDialect(source.text, this.loaded.values);
        if (dialect === 'nunjucks' && !source.text.includes('{{'))
            this.maybeVerbatim.add(file);
        return { source, dialect };
    }
    parse({ source, dialect }) {
        const parse = parsers[dialect];
        if (parse === undefined)
            throw new Error(`The parser of ${dialect} is not loaded`);
        return parse(source, this.budget);
    }
}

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

;// CONCATENATED MODULE: ./src/manifests/renderer.ts



/** With these a template could ask for the job's cloud identity. kubectl's login plugins do need them. */
const NOT_FOR_TEMPLATES = /^ACTIONS_ID_TOKEN_/i;
/**
 * Renders a repository's sets of every kind, as often as needed. Random values and the time repeat in each rendering.
 */
class Renderer {
    cluster;
    args;
    options;
    commit;
    draws = new draws/* Draws */.Q();
    env;
    packages;
    constructor(cluster, args, options, 
    /** Given when the files are a copy of a commit. */
    commit) {
        this.cluster = cluster;
        this.args = args;
        this.options = options;
        this.commit = commit;
        const variables = Object.entries((0,core_options/* environmentFor */.DD)(cluster, options));
        this.env = Object.fromEntries(variables.filter(([name]) => !NOT_FOR_TEMPLATES.test(name)));
    }
    async render(sets, context) {
        const { env, commit, options } = this;
        const settings = { ...context, restricted: options.restricted, env, commit, draws: this.draws.replay() };
        const templates = await renderSets(sets, settings);
        return { ...(await this.renderPackages(sets, templates, context)), templates };
    }
    async renderPackages(sets, templates, context, disguise) {
        if (sets.every((loaded) => loaded.package === undefined))
            return templates;
        const { options, cluster, args } = this;
        this.packages ??= new (await Promise.all(/* import() */[__nccwpck_require__.e(371), __nccwpck_require__.e(248)]).then(__nccwpck_require__.bind(__nccwpck_require__, 73248))).PackageRenderer({ options, cluster, args, log: context.log });
        return this.packages.render(sets, templates, context, disguise);
    }
}

// EXTERNAL MODULE: ./src/core/collections.ts
var collections = __nccwpck_require__(75478);
// EXTERNAL MODULE: ./src/run-context.ts
var run_context = __nccwpck_require__(23564);
// EXTERNAL MODULE: ./src/secrets/finder.ts
var secrets_finder = __nccwpck_require__(3341);
// EXTERNAL MODULE: ./src/secrets/ordinary.ts
var secrets_ordinary = __nccwpck_require__(32747);
// EXTERNAL MODULE: ./src/secrets/secrets.ts + 2 modules
var secrets_secrets = __nccwpck_require__(20373);
// EXTERNAL MODULE: ./src/secrets/spans.ts
var spans = __nccwpck_require__(43412);
// EXTERNAL MODULE: ./src/secrets/stand-ins.ts
var stand_ins = __nccwpck_require__(29544);
;// CONCATENATED MODULE: ./src/manifests/variations.ts








async function renderVariations(original, context) {
    const sops = await withStandIns(original, context);
    const otherVars = await withOtherVars(original, context);
    // This comes last, as the other two find out which secrets are ordinary words.
    return { sops, otherVars, charts: await withDisguisedValues(original, sops, context) };
}
/** The context of a rendering whose secrets and advice are not the run's. */
function isolated(context, secrets = new secrets_secrets/* Secrets */.Sb()) {
    return { ...(0,run_context/* withoutAdvice */.d)(context), secrets };
}
/** Renders twice, with the two stand-ins for each value of the SOPS files. */
async function withStandIns(original, context) {
    const { repository, renderer, secretVars, credentials } = original;
    const sopsFiles = new Set(repository.sets.flatMap((set) => set.sopsFiles));
    if (sopsFiles.size === 0)
        return undefined;
    const secrets = new secrets_secrets/* Secrets */.Sb();
    for (const text of [...secretVars.values(), ...credentials])
        secrets.add(text);
    const first = await renderer.render(repository.vary({ standIn: 0 }), isolated(context, secrets));
    const second = await renderer.render(repository.vary({ standIn: 1 }), isolated(context, secrets));
    const plaintexts = [...sopsFiles].flatMap(({ plaintexts = [] }) => [...plaintexts]);
    const values = plaintexts.flatMap(([{ cipher }, { text }]) => (cipher === undefined ? [] : text.trim()));
    context.secrets.markOrdinary(foundIn(first.files, values.filter(secrets_ordinary/* isWordy */.yY)));
    const hashes = new Map(Array.from(sopsFiles, (file) => [file, hashOf(file)]));
    const sets = new Map();
    for (const { set, sopsFiles: own } of repository.sets.filter((each) => each.sopsFiles.length > 0)) {
        const ownHashes = own.map((file) => hashes.get(file)).sort();
        const isDecrypted = own.every(({ summary }) => summary.decrypted);
        sets.set(set, { ciphertext: (0,bytes/* sha256 */.sc)([ownHashes.join()]), isDecrypted });
    }
    return { renderings: [first, second], secrets, sets };
}
/** Hashes the ciphertexts alone, so that a new recipient does not change the digest. */
function hashOf({ summary }) {
    const lines = Array.from(summary.values, ([key, { ciphertext }]) => `${key} ${ciphertext}\n`);
    return (0,bytes/* sha256 */.sc)(lines.sort());
}
/** Renders with stand-ins for the secret vars that are ordinary words, which objects may have for other reasons. */
async function withOtherVars(original, context) {
    const { repository, renderer } = original;
    const { secrets, warn } = context;
    const wordy = [...original.secretVars].filter(([, text]) => text.trim() !== '' && (0,secrets_ordinary/* isWordy */.yY)(text));
    if (wordy.length === 0)
        return undefined;
    const standIns = wordy.map(([name, text]) => [name, (0,stand_ins/* standInFor */.p)(/^\d+$/.test(text) ? 'number' : 'text', name, 0).text]);
    const secretVars = new Map([...original.secretVars, ...standIns]);
    const { files, problems } = await renderer.render(repository.vary({ secretVars }), isolated(context));
    // If stand-ins do not render, the values stay masked everywhere.
    if (problems.length > 0)
        return undefined;
    const texts = wordy.map(([, text]) => text.trim());
    const found = foundIn(files, texts);
    const ordinary = wordy.filter(([, text]) => (0,secrets_ordinary/* isTrivial */.Cn)(text.trim()) || found.has(text.trim()));
    if (ordinary.length === 0)
        return undefined;
    secrets.markOrdinary(ordinary.map(([, text]) => text));
    for (const [name] of ordinary) {
        warn({
            message: `The value of "${name}" in "secret-vars" is ordinary text. A diff hides it only where it was printed, but logs and messages mask it wherever it stands`,
            hint: 'If it is no secret, give it in "vars". If it is one, choose a longer, random value.',
            severity: 'notice',
        });
    }
    return files;
}
/** Renders each chart with stand-ins for the secrets among its values. Helm does not run again if there are none. */
async function withDisguisedValues({ repository, renderer, rendering }, sops, context) {
    const { templates } = sops?.renderings[0] ?? rendering;
    const { secrets, warn } = context;
    // The values of SOPS files have their stand-ins already, which a run without the key takes for secrets.
    const findSecrets = (text) => (sops?.secrets ?? secrets)
        .find(text, spans/* Reach */.Ex.everywhere)
        .filter((span) => secrets.holds(text.slice(...span), spans/* Reach */.Ex.everywhere));
    const variations = new Map();
    const sets = sops ? repository.vary({ standIn: 0 }) : repository.sets;
    let pending = sets.filter((loaded) => loaded.package?.kind === 'chart');
    for (const disguise of [new stand_ins/* Disguise */.m(findSecrets, false), new stand_ins/* Disguise */.m(findSecrets, true)]) {
        if (pending.length === 0)
            break;
        const { files } = await renderer.renderPackages(pending, templates, isolated(context), disguise);
        for (const [set, ofSet] of (0,collections/* groupBy */.$)(files, (file) => file.set))
            variations.set(set, { files: ofSet, disguise });
        pending = pending.filter(({ set }) => !variations.has(set) && rendering.files.some((file) => file.set === set));
    }
    for (const { set } of pending) {
        warn({
            message: 'This chart does not render with stand-ins for its secret values, so those are masked only where their text is found',
            at: set.at,
            set: set.name,
            hint: 'If the chart can take them from an existing Secret, render that Secret in a set of your own.',
            severity: 'notice',
        });
    }
    return variations;
}
function foundIn(files, texts) {
    const finder = new secrets_finder/* Finder */.v();
    for (const text of texts)
        if (text !== '')
            finder.add(text, spans/* Reach */.Ex.fields);
    const found = new Set();
    for (const { text } of files)
        for (const [start, end] of finder.matches(text))
            found.add(text.slice(start, end));
    return found;
}

;// CONCATENATED MODULE: ./src/manifests/render.ts









/** From the cluster file to rendered text. `commit` is given when the files are a copy of one. */
async function render(options, context, commit) {
    return renderRepository(await load(options, context), options, context, commit);
}
function load(options, context) {
    return loadRepository(options, context, readPackage);
}
async function renderRepository(repository, options, context, commit) {
    const { cluster, sets } = repository;
    const args = new Map();
    const problems = [...repository.problems];
    for (const { set } of sets) {
        try {
            args.set(set, (0,kubectl_args/* parseKubectlArgs */.vK)(set, options.restricted));
        }
        catch (error) {
            // Kontemplate's `template` never looks at `args`.
            if (makesObjects(options) || options.restricted)
                problems.push(...(0,core_problems/* problemsOf */.GW)(error));
        }
    }
    const credentials = [...args.values()].flatMap(kubectl_args/* credentialsIn */.Wr);
    for (const credential of credentials)
        context.secrets.add(credential);
    const renderer = new Renderer(cluster, args, options, commit);
    const rendering = await renderer.render(sets, context);
    await noticeConvertedLineEnds(repository.disk, options, context.warn);
    problems.push(...rendering.problems.map((problem) => withStandInHint(problem, sets)));
    const rendered = { files: rendering.files, problems, cluster, args };
    const hasSecrets = cluster.encrypted.length > 0 || context.secrets.lineage.hasRoots;
    if (!makesObjects(options) || problems.length > 0 || !hasSecrets)
        return rendered;
    const original = { repository, renderer, rendering, credentials, secretVars: options.secretVars };
    return { ...rendered, variations: await renderVariations(original, context) };
}
/** Whether the run treats its output as Kubernetes objects, and not as any text. */
function makesObjects({ parseOutput, selector }) {
    return parseOutput || Boolean(selector);
}
function withStandInHint(problem, sets) {
    const sopsFiles = sets.find(({ set }) => set.name === problem.set)?.sopsFiles ?? [];
    if (sopsFiles.every(({ summary }) => summary.decrypted))
        return problem;
    const hint = 'Without the key, encrypted values are replaced by stand-ins, which may be the cause.';
    return { ...problem, hint: (0,hints/* joinHints */.Bs)(problem.hint, hint) };
}
/** Reads a set that is a chart or a kustomization. `set` has its `${name}`s filled in. */
async function readPackage(set, settings, warn) {
    const { folder, tree } = settings;
    const { disk } = tree;
    const { helm } = set;
    if (helm === undefined) {
        const { readKustomization } = await Promise.all(/* import() */[__nccwpck_require__.e(878), __nccwpck_require__.e(283), __nccwpck_require__.e(375)]).then(__nccwpck_require__.bind(__nccwpck_require__, 66375));
        const kustomization = await readKustomization(set, settings, warn);
        return { templates: [], remote: false, readFile: fileReader(disk, folder), package: kustomization };
    }
    const templates = helm.valuesFiles.map((place) => disk.readPlace(folder, place));
    const [first] = helm.valuesFiles;
    const readFile = fileReader(disk, first ? (0,external_node_path_.dirname)((0,external_node_path_.resolve)(folder, first.text)) : folder);
    const { readChart } = await Promise.all(/* import() */[__nccwpck_require__.e(878), __nccwpck_require__.e(118), __nccwpck_require__.e(88), __nccwpck_require__.e(283), __nccwpck_require__.e(277)]).then(__nccwpck_require__.bind(__nccwpck_require__, 69277));
    return { templates, remote: false, readFile, package: await readChart(set, helm, settings, warn) };
}


/***/ }),

/***/ 55834:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   y: () => (/* binding */ aftermathOf)
/* harmony export */ });
/* harmony import */ var _core_wording_js__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(37711);
/* harmony import */ var _kubernetes_identity_js__WEBPACK_IMPORTED_MODULE_3__ = __nccwpck_require__(58096);
/* harmony import */ var _states_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(49014);
/* harmony import */ var _summary_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(57994);




const MAX_NAMED = 8;
/** In what state a deploy that was skipped, cancelled or rolled back leaves the cluster. `spell` escapes a name. */
function aftermathOf(report, spell) {
    if (report.skippedFor !== undefined) {
        return [
            `This commit was not deployed, because the cluster already has the later commit ${spell(report.skippedFor.slice(0, 7))}.`,
        ];
    }
    if (report.rollback !== undefined)
        return afterRollback(report, spell);
    const isHalfDone = report.cancelled && (0,_states_js__WEBPACK_IMPORTED_MODULE_0__/* .writes */ .D3)(report) && report.changes.some(({ result }) => result === 'done');
    return isHalfDone
        ? ['What was written stays in the cluster, and may not be ready. Run the deploy again to finish it.']
        : [];
}
function afterRollback(report, spell) {
    const list = (lead, objects = []) => objects.length === 0
        ? []
        : [
            `${lead}: ${(0,_core_wording_js__WEBPACK_IMPORTED_MODULE_2__/* .listSome */ .XT)(objects.map(({ id }) => (0,_kubernetes_identity_js__WEBPACK_IMPORTED_MODULE_3__/* .describeId */ .p4)(id)), MAX_NAMED, spell)}.`,
        ];
    const having = (result) => report.changes.filter((change) => change.result === result && change.action !== 'unchanged' && change.hook === undefined);
    const restored = list('Restored to the state before this deploy', having('rolled-back'));
    return [
        ...((0,_summary_js__WEBPACK_IMPORTED_MODULE_1__/* .hasRollbackFailed */ .iL)(report) ? ['The rollback failed, so the cluster needs attention.'] : []),
        ...(restored.length > 0 ? restored : ['The rollback restored nothing.']),
        ...list('Not ready after the rollback', report.rollback?.failures),
        ...list('Left as this deploy made them', having('done')),
        'The branch still holds the change, and the next deploy applies it again. Revert or correct it.',
    ];
}


/***/ }),

/***/ 28682:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   EB: () => (/* binding */ hasDiff),
/* harmony export */   Pz: () => (/* binding */ UNCHECKED_MARK),
/* harmony export */   Wd: () => (/* binding */ listChanges),
/* harmony export */   gK: () => (/* binding */ isOnlyDrift),
/* harmony export */   y9: () => (/* binding */ uncheckedByReason)
/* harmony export */ });
/* harmony import */ var _core_collections_js__WEBPACK_IMPORTED_MODULE_5__ = __nccwpck_require__(75478);
/* harmony import */ var _core_commands_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(80485);
/* harmony import */ var _core_wording_js__WEBPACK_IMPORTED_MODULE_6__ = __nccwpck_require__(37711);
/* harmony import */ var _kubernetes_identity_js__WEBPACK_IMPORTED_MODULE_4__ = __nccwpck_require__(58096);
/* harmony import */ var _fields_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(79581);
/* harmony import */ var _priority_js__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(54128);
/* harmony import */ var _states_js__WEBPACK_IMPORTED_MODULE_3__ = __nccwpck_require__(49014);







const MAX_FIELDS_NAMED = 3;
/** Marks each of several objects that the server did not check for one reason, which the report gives once. */
const UNCHECKED_MARK = '†';
/** All objects of which there is something to say, in the order in which a reviewer should meet them. */
function listChanges(report) {
    const keysOf = (failures = []) => new Set(failures.map(({ id }) => (0,_kubernetes_identity_js__WEBPACK_IMPORTED_MODULE_4__/* .keyOf */ .TN)(id)));
    const [notReady, notReadyAgain] = [keysOf(report.failures), keysOf(report.rollback?.failures)];
    const unchecked = uncheckedByReason(report);
    const entries = report.changes.flatMap((change) => {
        const key = (0,_kubernetes_identity_js__WEBPACK_IMPORTED_MODULE_4__/* .keyOf */ .TN)(change.id);
        const isStuck = (change.result === 'rolled-back' ? notReadyAgain : notReady).has(key);
        const concern = isStuck ? 'failed' : concernOf(change, report);
        if (concern === undefined)
            return [];
        const sameReason = unchecked.get(change.unchecked)?.length ?? 0;
        const words = change.runsAgain && concern === 'update' ? ((0,_states_js__WEBPACK_IMPORTED_MODULE_3__/* .writes */ .D3)(report) ? 'ran again' : 'runs again') : (0,_states_js__WEBPACK_IMPORTED_MODULE_3__/* .stateOf */ .L4)(change, report);
        const isMarked = sameReason > 1;
        const state = `${words}${isStuck ? ', not ready' : ''}${isMarked ? UNCHECKED_MARK : ''}`;
        const notes = [
            ...notesOf(change, report),
            ...(sameReason === 1 ? [`not checked by the server: ${change.unchecked}`] : []),
        ];
        // The row of an object that was rolled back ends in what runs now.
        const shown = change.result === 'rolled-back' ? { ...change, before: change.after, after: change.before } : change;
        return [{ change, concern, state, isMarked, fields: (0,_fields_js__WEBPACK_IMPORTED_MODULE_1__/* .changedFields */ .E0)(shown), highlights: (0,_fields_js__WEBPACK_IMPORTED_MODULE_1__/* .highlightsOf */ .Xz)(shown), notes }];
    });
    return (0,_priority_js__WEBPACK_IMPORTED_MODULE_2__/* .byPriority */ .mu)(entries);
}
/** In a run that writes, the server sees each object when it is written. */
function uncheckedByReason(report) {
    const unchecked = (0,_states_js__WEBPACK_IMPORTED_MODULE_3__/* .writes */ .D3)(report) ? [] : report.changes.filter((change) => change.unchecked !== undefined);
    return (0,_core_collections_js__WEBPACK_IMPORTED_MODULE_5__/* .groupBy */ .$)(unchecked, (change) => change.unchecked);
}
function concernOf(change, report) {
    const { action, hook, notes = [], result } = change;
    if (action === 'error' || (0,_states_js__WEBPACK_IMPORTED_MODULE_3__/* .isFailed */ .Ix)(change))
        return 'failed';
    if (change.isReplaced)
        return undefined;
    if ((0,_states_js__WEBPACK_IMPORTED_MODULE_3__/* .isPartlyCompared */ .kI)(change))
        return 'unknown';
    if (action === 'unchanged')
        return notes.length > 0 ? 'unchanged' : undefined;
    if (hook !== undefined)
        return 'hook';
    if (result === 'rolled-back')
        return 'restored';
    if ((0,_states_js__WEBPACK_IMPORTED_MODULE_3__/* .isLeftUndone */ .bk)(change, report))
        return 'undone';
    return change.replaces === undefined && !change.runsAgain ? action : 'update';
}
function notesOf(change, report) {
    const { action, hook, notCompared = [], replaces } = change;
    const notes = [
        action === 'delete' && !(0,_core_commands_js__WEBPACK_IMPORTED_MODULE_0__/* .commandNeeds */ .jq)(report).removes ? 'no longer rendered' : change.reason,
        replaces && `takes the place of ${replaces}`,
        hook && `runs ${hook} the rest of its set, when that changes`,
        change.runsEveryDeploy && 'runs at every deploy',
        action === 'create' && !replaces && (0,_states_js__WEBPACK_IMPORTED_MODULE_3__/* .hasDrifted */ .nC)(change) && 'the base has it, but the cluster does not',
        ...(change.notes ?? []),
        notCompared.length > 0 && `not compared: ${(0,_core_wording_js__WEBPACK_IMPORTED_MODULE_6__/* .listSome */ .XT)(notCompared, MAX_FIELDS_NAMED)}`,
    ];
    return [...new Set(notes.flatMap((note) => note || []))];
}
/** With only one side, an object that was rejected or not compared would look new or deleted. */
function hasDiff({ action, before, after }) {
    if (action === 'create')
        return after !== undefined;
    return before !== undefined && (action === 'delete' || after !== undefined);
}
/** Whether it is listed only under drift. A failure stands at the top, whatever its origin. */
function isOnlyDrift({ change, concern }) {
    return change.origin === 'drift' && concern !== 'failed';
}


/***/ }),

/***/ 79581:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   E0: () => (/* binding */ changedFields),
/* harmony export */   Xz: () => (/* binding */ highlightsOf),
/* harmony export */   jg: () => (/* binding */ lastSet),
/* harmony export */   lC: () => (/* binding */ captionsFor)
/* harmony export */ });
/* harmony import */ var _core_field_paths_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(74550);
/* harmony import */ var _review_diff_highlights_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(44855);


/** The log, the summary, the plan file and the comment each ask for the fields of every change. */
const known = new WeakMap();
function changedFields(change) {
    const fields = known.get(change) ?? compareVersions(change);
    known.set(change, fields);
    return fields;
}
/** What matters in a change, most telling first. Of an object that was rejected or not compared, one side says nothing. */
function highlightsOf(change) {
    const { action, before, after } = change;
    if (before === undefined)
        return action === 'create' && after !== undefined ? (0,_review_diff_highlights_js__WEBPACK_IMPORTED_MODULE_1__/* .describeNew */ .oU)(after) : [];
    return (0,_review_diff_highlights_js__WEBPACK_IMPORTED_MODULE_1__/* .phrasesOf */ .ED)(changedFields(change));
}
function compareVersions({ before, after, origin, replaces, driftedFields = [] }) {
    if (before === undefined || after === undefined)
        return [];
    const drifted = new Map(driftedFields.map((field) => [(0,_core_field_paths_js__WEBPACK_IMPORTED_MODULE_0__/* .formatPath */ .jV)(field.path), field]));
    return (0,_review_diff_highlights_js__WEBPACK_IMPORTED_MODULE_1__/* .describeEdits */ .XP)(before, after).map((edit) => {
        const name = (0,_core_field_paths_js__WEBPACK_IMPORTED_MODULE_0__/* .formatPath */ .jV)(edit.path);
        // A note gives the name of a replaced object.
        const phrases = replaces !== undefined && name === 'metadata.name' ? [] : edit.phrases;
        return {
            ...edit,
            name,
            phrases,
            drift: drifted.get(name) ?? (origin === 'drift' ? { path: edit.path } : undefined),
        };
    });
}
/** The captions of a diff: they mark which fields are drift, and leave out those that are not `shown`. */
function captionsFor(fields, isShown = () => true) {
    const hasDrift = fields.some(({ drift }) => drift !== undefined);
    if (!hasDrift && fields.every(isShown))
        return undefined;
    // A removed and an added item can have one index. Neither is left out then, unless both are.
    const byName = new Map([...fields, ...fields.filter(isShown)].map((field) => [field.name, field]));
    return (path) => {
        for (let length = path.length; length > 0; length--) {
            const field = byName.get((0,_core_field_paths_js__WEBPACK_IMPORTED_MODULE_0__/* .formatPath */ .jV)(path.slice(0, length)));
            if (field === undefined)
                continue;
            if (!isShown(field))
                return false;
            if (field.drift === undefined)
                return hasDrift ? 'this change' : '';
            return ['drift', lastSet(field.drift)].filter(Boolean).join(', ');
        }
        return undefined;
    };
}
/** `last set by kubectl-edit at 2026-03-01 14:05 UTC` */
function lastSet({ manager, time }, spell = String) {
    if (manager === undefined)
        return undefined;
    return `last set by ${spell(manager)}${time === undefined ? '' : ` at ${time.slice(0, 16).replace('T', ' ')} UTC`}`;
}


/***/ }),

/***/ 38277:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {


// EXPORTS
__nccwpck_require__.d(__webpack_exports__, {
  q: () => (/* binding */ markdownReport)
});

// EXTERNAL MODULE: ./src/report/entries.ts
var report_entries = __nccwpck_require__(28682);
;// CONCATENATED MODULE: ./src/report/markdown/budget.ts
/** What a section may need beyond its blocks: a heading, a fold, and a line that says what was left out. */
const FRAME_BYTES = 300;
/** After this many blocks in a row that do not fit, `takeFitting` stops rendering more. */
const MAX_MISSES = 100;
function sizeInBytes(text) {
    return Buffer.byteLength(text);
}
function joinBlocks(blocks) {
    return blocks.filter(Boolean).join('\n\n');
}
/** Renders the items that fit in `maxBytes`, each whole, in order. One that is too large does not stop the next. */
function takeFitting(items, maxBytes, render) {
    const blocks = [];
    let room = maxBytes;
    let misses = 0;
    for (const item of items) {
        if (misses === MAX_MISSES)
            break;
        const block = render(item);
        const size = sizeInBytes(block) + 2;
        misses = size > room ? misses + 1 : 0;
        if (misses > 0)
            continue;
        blocks.push(block);
        room -= size;
    }
    return blocks;
}
/** The first blocks that fit in `maxBytes`, with none skipped. */
function takeLeading(items, maxBytes, render) {
    const blocks = [];
    let room = maxBytes;
    for (const item of items) {
        const block = render(item);
        room -= sizeInBytes(block) + 2;
        if (room < 0)
            break;
        blocks.push(block);
    }
    return blocks;
}
const NO_SECTION = { text: '', shortened: false };
const NO_ROOM = { text: '', shortened: true };
/** Renders each section in its reserved share, and then hands out the unused room in the order of `claims`. */
function fitSections(claims, room) {
    const sizeOf = (section) => (section?.text ? sizeInBytes(section.text) + 2 : 0);
    const sections = new Map(claims.map((claim) => [claim, claim.render(room * claim.first - 2)]));
    for (const claim of claims) {
        const left = [...sections.values()].reduce((rest, section) => rest - sizeOf(section), room);
        const grown = claim.render(sizeOf(sections.get(claim)) + left * (claim.ofRest ?? 1) - 2);
        if (grown.text !== '')
            sections.set(claim, grown);
    }
    return sections;
}

// EXTERNAL MODULE: ./src/core/problems.ts
var problems = __nccwpck_require__(68155);
// EXTERNAL MODULE: ./src/core/wording.ts
var wording = __nccwpck_require__(37711);
// EXTERNAL MODULE: ./src/kubernetes/identity.ts
var identity = __nccwpck_require__(58096);
// EXTERNAL MODULE: ./src/review/diff/hunks.ts + 1 modules
var hunks = __nccwpck_require__(92137);
// EXTERNAL MODULE: ./src/report/fields.ts
var fields = __nccwpck_require__(79581);
// EXTERNAL MODULE: ./src/report/priority.ts
var report_priority = __nccwpck_require__(54128);
// EXTERNAL MODULE: ./src/report/markdown/escape.ts
var markdown_escape = __nccwpck_require__(19587);
;// CONCATENATED MODULE: ./src/report/markdown/view.ts
/** Gravest first. */
const ICONS = {
    failed: '❌',
    delete: '🔴',
    recreate: '🟠',
    restored: '↩️',
    undone: '⚪',
    unknown: '❔',
    update: '🟡',
    create: '🟢',
    hook: '🪝',
    unchanged: '⚪',
};
function gravestOf(entries) {
    const present = new Set(entries.map(({ concern }) => concern));
    return Object.keys(ICONS).find((concern) => present.has(concern));
}

;// CONCATENATED MODULE: ./src/report/markdown/diffs.ts










/** Diffs beyond this many go together into one outer `<details>`. */
const MAX_TOP_LEVEL_DIFFS = 12;
const MAX_DROPPED_NAMED = 4;
const MAX_NAME_LENGTH = 80;
/** A diff that needs more than this share of the room loses its priority, or it would crowd out many others. */
const LARGE_SHARE = 1 / 3;
const byPriority = (a, b) => a.priority - b.priority;
/** The diffs of a listing, in the order to show them. `isListedHere` tells in which listing an object has its diff. */
function diffsOf({ rows, shared }, view, isListedHere) {
    const hasOwnDiff = ({ entry, sharedFields }) => isListedHere(entry) && (0,report_entries/* hasDiff */.EB)(entry.change) && (sharedFields.size === 0 || sharedFields.size < entry.fields.length);
    const diffs = [...shared.map(sharedDiff), ...rows.filter(hasOwnDiff).map((row) => objectDiff(row, view))];
    return shared.length === 0 ? diffs : diffs.sort(byPriority);
}
/** The diffs that fit. A diff is never cut: half of one would mislead. */
function diffSection(diffs, maxBytes) {
    if (diffs.length === 0)
        return NO_SECTION;
    const names = (some) => some.map(({ name }) => (0,markdown_escape/* code */.aY)(name, MAX_NAME_LENGTH));
    const longest = names(diffs).sort((a, b) => sizeInBytes(b) - sizeInBytes(a));
    const room = maxBytes - FRAME_BYTES - sizeInBytes((0,wording/* listSome */.XT)(longest, MAX_DROPPED_NAMED));
    if (room < 0)
        return NO_ROOM;
    const chosen = choose(diffs, room);
    const blocks = diffs.filter((diff) => chosen.has(diff)).map(({ text }) => text);
    const dropped = diffs.filter((diff) => !chosen.has(diff));
    const rest = blocks.length > MAX_TOP_LEVEL_DIFFS + 1 ? blocks.splice(MAX_TOP_LEVEL_DIFFS) : [];
    const text = joinBlocks([
        ...blocks,
        rest.length > 0 && (0,markdown_escape/* folded */.TM)((0,wording/* plural */.LS)(rest.length, 'more diff'), joinBlocks(rest)),
        dropped.length > 0 &&
            `_Not shown: ${(0,wording/* formatCount */.B4)(dropped.length)} of ${(0,wording/* plural */.LS)(diffs.length, 'diff')}:_ ${(0,wording/* listSome */.XT)(names(dropped), MAX_DROPPED_NAMED)}`,
    ]);
    return { text, shortened: dropped.length > 0 };
}
/** Room goes to the important diffs in their order, then to the others from the smallest up, and last to schemas. */
function choose(diffs, room) {
    const goesFirst = ({ priority, bytes }) => (0,report_priority/* isImportant */.T7)(priority) && bytes <= room * LARGE_SHARE;
    const others = diffs
        .filter((diff) => !goesFirst(diff))
        .sort((a, b) => Number((0,report_priority/* isSchema */.Wl)(a.priority)) - Number((0,report_priority/* isSchema */.Wl)(b.priority)) || a.bytes - b.bytes);
    const chosen = new Set();
    let left = room;
    for (const diff of [...diffs.filter(goesFirst).sort(byPriority), ...others]) {
        if (diff.bytes > left)
            continue;
        chosen.add(diff);
        left -= diff.bytes;
    }
    return chosen;
}
function objectDiff({ entry, sharedFields }, { urlOf }) {
    const { id, at } = entry.change;
    const name = (0,identity/* describeId */.p4)(id);
    const source = at && (0,markdown_escape/* htmlCode */.h8)((0,problems/* formatLocation */.j$)(at), urlOf(at));
    return foldedDiff(entry, (field) => !sharedFields.has(field), { name, title: (0,markdown_escape/* htmlCode */.h8)(name), source });
}
function sharedDiff({ entries, example: { entry, fields } }) {
    const name = `the same change in ${(0,wording/* plural */.LS)(entries.length, 'object')}`;
    const title = `<b>The same change in ${(0,wording/* plural */.LS)(entries.length, 'object')}</b>, shown only here, as in ${(0,markdown_escape/* htmlCode */.h8)((0,identity/* describeId */.p4)(entry.change.id))}`;
    const shown = new Set(fields);
    return foldedDiff(entry, (field) => shown.has(field), { name, title });
}
function foldedDiff(entry, isShown, { name, title, source }) {
    const lines = (0,hunks/* diffLines */.P)(entry.change, (0,fields/* captionsFor */.lC)(entry.fields, isShown));
    const count = (sign) => lines.filter((line) => line.startsWith(sign)).length;
    const [added, removed] = [count('+'), count('-')];
    const lead = [
        ICONS[entry.concern],
        title,
        added > 0 && `+${(0,wording/* formatCount */.B4)(added)}`,
        removed > 0 && `−${(0,wording/* formatCount */.B4)(removed)}`,
    ];
    const summary = [lead.filter(Boolean).join(' '), source].filter(Boolean).join(' · ');
    const text = (0,markdown_escape/* folded */.TM)(summary, lines.length > 0 ? (0,markdown_escape/* fence */.EU)(lines, 'diff') : 'No value changes.');
    return { name, priority: (0,report_priority/* priorityOf */.a2)(entry), text, bytes: sizeInBytes(text) + 2 };
}

;// CONCATENATED MODULE: ./src/report/markdown/encrypted.ts




/** A list of more keys than this is folded. */
const MAX_OPEN_KEYS = 10;
/** The keys of encrypted files whose ciphertext differs from the base's. */
function encryptedChanges({ report: { encryptedChanges: changes = [] }, urlOf }, maxBytes) {
    if (changes.length === 0)
        return NO_SECTION;
    if (maxBytes < FRAME_BYTES)
        return NO_ROOM;
    const lines = takeLeading(changes, maxBytes - FRAME_BYTES, ({ key, change, at }) => `- ${(0,markdown_escape/* code */.aY)(key)} ${change} in ${(0,markdown_escape/* link */.nf)((0,markdown_escape/* code */.aY)((0,problems/* formatLocation */.j$)(at)), urlOf(at))}`);
    const dropped = changes.length - lines.length;
    const list = lines.join('\n');
    const text = joinBlocks([
        '**Encrypted values that change**',
        lines.length > MAX_OPEN_KEYS ? (0,markdown_escape/* folded */.TM)((0,wording/* plural */.LS)(lines.length, 'key'), list) : list,
        dropped > 0 && `_Not shown: ${(0,wording/* plural */.LS)(dropped, 'key')}._`,
    ]);
    return { text, shortened: dropped > 0 };
}

// EXTERNAL MODULE: ./src/core/json.ts
var json = __nccwpck_require__(86153);
// EXTERNAL MODULE: ./src/kubernetes/kinds.ts
var kinds = __nccwpck_require__(11955);
// EXTERNAL MODULE: ./src/report/aftermath.ts
var report_aftermath = __nccwpck_require__(55834);
// EXTERNAL MODULE: ./src/report/states.ts
var states = __nccwpck_require__(49014);
// EXTERNAL MODULE: ./src/report/summary.ts
var summary = __nccwpck_require__(57994);
;// CONCATENATED MODULE: ./src/report/markdown/heading.ts











const MAX_NAMED = 3;
const MAX_REASON_LENGTH = 160;
function title(view) {
    return `### ${iconOf(view)} ${(0,summary/* verdict */.WJ)(view.report)}${view.label === undefined ? '' : ` · ${(0,markdown_escape/* code */.aY)(view.label)}`}`;
}
function iconOf({ report, entries }) {
    if (report.cancelled)
        return '🛑';
    if ((0,summary/* hasFailed */.WN)(report))
        return ICONS.failed;
    if (report.skippedFor !== undefined)
        return '⏭️';
    const concern = gravestOf(entries) ?? ((0,summary/* countUnreadChanges */.gj)(report) > 0 ? 'update' : 'unchanged');
    return (0,states/* writes */.D3)(report) || concern === 'hook' || concern === 'unchanged' ? '✅' : ICONS[concern];
}
/** What a reviewer reads in five seconds: the verdict, what it is about, and what could hurt. */
function heading(view) {
    const aftermath = (0,report_aftermath/* aftermathOf */.y)(view.report, markdown_escape/* code */.aY);
    return joinBlocks([
        title(view),
        scope(view),
        caution(view),
        aftermath.length > 0 && `> [!IMPORTANT]\n> ${aftermath.join('\n>\n> ')}`,
    ]);
}
function driftHeading({ report, entries }) {
    if (!(0,summary/* countDrifted */.c0)(report))
        return undefined;
    const base = `the base commit ${(0,markdown_escape/* code */.aY)(report.driftSince?.slice(0, 7) ?? '')}`;
    return joinBlocks([
        entries.every(report_entries/* isOnlyDrift */.gK) &&
            (0,summary/* countUnreadChanges */.gj)(report) === 0 &&
            'None of these changes comes from this pull request.',
        '#### The merge would also undo this',
        `Here the cluster differs from ${base}, so it was edited by hand or an earlier merge was never deployed.`,
    ]);
}
function scope(view) {
    const { report } = view;
    const { include, exclude, selector } = report.filter;
    const { unchanged } = (0,summary/* countChanges */.xS)(report);
    const drifted = (0,summary/* countDrifted */.c0)(report) ?? 0;
    const names = (sets) => (0,wording/* listSome */.XT)(sets, MAX_NAMED, (set) => (0,markdown_escape/* code */.aY)(set, 60));
    const parts = [
        `${(0,markdown_escape/* code */.aY)(report.clusterFile)}${target(report)}`,
        include.length > 0 && `only ${names(include)}`,
        exclude.length > 0 && `without ${names(exclude)}`,
        selector !== undefined && `selector ${(0,markdown_escape/* code */.aY)(selector)}`,
        unchanged > 0 && `${(0,wording/* plural */.LS)(unchanged, 'object')} unchanged`,
        drifted > 0 && `**${(0,wording/* formatCount */.B4)(drifted)} drifted**`,
        unchecked(view),
        report.warnings.length > 0 && `**${(0,wording/* plural */.LS)(report.warnings.length, 'warning')}**`,
        report.notices.length > 0 && (0,wording/* plural */.LS)(report.notices.length, 'notice'),
    ];
    return parts.filter(Boolean).join(' · ');
}
/** A reason that several objects share stands here, and not in each of their rows. */
function unchecked({ report, entries }) {
    const byReason = [...(0,report_entries/* uncheckedByReason */.y9)(report)];
    const count = byReason.reduce((sum, [, changes]) => sum + changes.length, 0);
    if (count === 0)
        return undefined;
    const reasons = byReason
        .filter(([, changes]) => changes.length > 1 || changes[0]?.action === 'unchanged')
        .map(([reason = '']) => reason);
    const mark = entries.some(({ isMarked }) => isMarked) ? report_entries/* UNCHECKED_MARK */.Pz : '';
    const why = (0,wording/* listSome */.XT)(reasons, MAX_NAMED, (reason) => (0,markdown_escape/* prose */.CS)(reason, MAX_REASON_LENGTH), '; ');
    return `**${(0,wording/* formatCount */.B4)(count)} not checked by the server**${mark}${why && ` (${why})`}`;
}
function target(report) {
    const { comparedWith, context } = report;
    if (comparedWith === undefined)
        return context ? ` for ${(0,markdown_escape/* code */.aY)(context)}` : '';
    if (comparedWith.kind === 'cluster') {
        return ` ${(0,states/* writes */.D3)(report) ? 'on' : 'compared with'} the cluster ${(0,markdown_escape/* code */.aY)(comparedWith.context)}`;
    }
    const base = `the base commit ${(0,markdown_escape/* code */.aY)(comparedWith.commit.slice(0, 7))}`;
    const compared = comparedWith.rendered
        ? `compared with ${base}, not with the cluster`
        : `shown as all new, because **${base} does not render**`;
    return `${context ? ` for ${(0,markdown_escape/* code */.aY)(context)},` : ''} ${compared}`;
}
function caution({ report, entries }) {
    const names = (some) => (0,wording/* listSome */.XT)(some.map(({ change }) => (0,identity/* describeId */.p4)(change.id)), MAX_NAMED, markdown_escape/* code */.aY);
    const takesData = ({ change }) => (0,kinds/* holdsData */.VU)(change.id);
    const inEffect = entries.filter(({ change }) => change.hook === undefined && !(0,states/* isLeftUndone */.bk)(change, report));
    const deleted = inEffect
        .filter(({ change }) => change.action === 'delete')
        .sort((a, b) => Number(takesData(b)) - Number(takesData(a)));
    const recreated = inEffect.filter(({ change }) => change.action === 'recreate' && !change.runsAgain);
    const stopped = inEffect.filter(scalesToZero);
    const [deletes, recreates, scales] = (0,states/* writes */.D3)(report)
        ? ['Deleted', 'recreated', 'Scaled']
        : ['Deletes', 'recreates', 'Scales'];
    const removal = report.comparedWith?.kind === 'base'
        ? `**No longer rendered:** ${names(deleted)}. Only \`prune\` deletes from the cluster.`
        : `**${deletes}** ${names(deleted)}.${deleted.some(takesData) ? ' A namespace, CRD or volume takes all it holds with it.' : ''}`;
    const sentences = [
        deleted.length > 0 && removal,
        recreated.length > 0 && `**${deletes} and ${recreates}** ${names(recreated)}.`,
        stopped.length > 0 && `**${scales} to zero** ${names(stopped)}.`,
    ].filter(Boolean);
    return sentences.length === 0 ? undefined : `> [!CAUTION]\n> ${sentences.join(' ')}`;
}
function scalesToZero({ change: { action, before, after } }) {
    return action === 'update' && (0,json/* dig */.rO)(after, 'spec', 'replicas') === 0 && (0,json/* dig */.rO)(before, 'spec', 'replicas') !== 0;
}

// EXTERNAL MODULE: ./src/core/collections.ts
var collections = __nccwpck_require__(75478);
// EXTERNAL MODULE: ./src/core/field-paths.ts
var field_paths = __nccwpck_require__(74550);
// EXTERNAL MODULE: ./src/review/diff/highlights.ts + 1 modules
var highlights = __nccwpck_require__(44855);
// EXTERNAL MODULE: ./src/secrets/secrets.ts + 2 modules
var secrets = __nccwpck_require__(20373);
;// CONCATENATED MODULE: ./src/report/markdown/listing.ts







/** A change is shown once for all its objects only if this many share it. Fewer are easier to read one by one. */
const MIN_SHARING_OBJECTS = 10;
/** A change in metadata, such as a version label, buries the other changes sooner, so it is grouped from here on. */
const MIN_SHARING_METADATA = 3;
const MAX_SHARED_CHANGES = 10;
function ownChanges(entries) {
    const own = entries.filter((entry) => !(0,report_entries/* isOnlyDrift */.gK)(entry));
    return listingOf(own, ({ drift }, { change }) => drift === undefined || change.origin === 'drift');
}
function driftedChanges(entries) {
    const drifted = entries.filter(({ change }) => (0,states/* hasDrifted */.nC)(change));
    return listingOf(drifted, ({ drift }) => drift !== undefined);
}
function highlightsIn({ entry, fields }) {
    return entry.fields.length === 0 ? entry.highlights : (0,highlights/* phrasesOf */.ED)(fields);
}
function listingOf(entries, belongs) {
    const fieldsOf = (entry) => entry.fields.filter((field) => belongs(field, entry));
    const occurrences = entries.flatMap((entry, index) => entry.concern === 'update' && entries.length >= MIN_SHARING_OBJECTS
        ? fieldsOf(entry).map((field) => ({ entry, index, field }))
        : []);
    const groups = sharedOccurrences(occurrences);
    const sharedFields = new Set(groups.flat().map(({ field }) => field));
    const shared = groups.flatMap((group) => {
        const members = [...new Set(group.map(({ entry }) => entry))];
        const fields = group.filter(({ entry }) => entry === members[0]).map(({ field }) => field);
        return members
            .slice(0, 1)
            .map((entry) => ({ entries: members, example: { entry, fields, sharedFields: new Set() } }));
    });
    const rows = entries.map((entry) => ({
        entry,
        fields: [
            ...fieldsOf(entry).filter((field) => !sharedFields.has(field)),
            ...fieldsOf(entry).filter((field) => sharedFields.has(field) && !(0,field_paths/* isInMetadata */.Ls)(field.path)),
        ],
        sharedFields: new Set(entry.fields.filter((field) => sharedFields.has(field))),
    }));
    const isCovered = ({ entry, sharedFields: { size } }) => size > 0 && size === entry.fields.length && entry.notes.length === 0;
    return {
        rows: rows.filter((row) => !isCovered(row)),
        shared,
        covered: rows.filter(isCovered),
    };
}
/** One group for all fields that change alike in exactly the same objects, such as a chart's two version labels. */
function sharedOccurrences(occurrences) {
    const objectsOf = (same) => [...new Set(same.map(({ index }) => index))];
    const isFrequent = (same) => objectsOf(same).length >= ((0,field_paths/* isInMetadata */.Ls)(same[0]?.field.path ?? []) ? MIN_SHARING_METADATA : MIN_SHARING_OBJECTS);
    const frequent = [...(0,collections/* groupBy */.$)(occurrences, ({ field }) => signatureOf(field))]
        // Masked values all look alike, so changes of secrets are never grouped.
        .filter(([signature, same]) => isFrequent(same) && !signature.includes(secrets/* MASK */.v5))
        .map(([, same]) => same)
        .sort((a, b) => b.length - a.length);
    const groups = [...(0,collections/* groupBy */.$)(frequent, (same) => String(objectsOf(same))).values()];
    return groups.slice(0, MAX_SHARED_CHANGES).map((group) => group.flat());
}
/** Equal for changes that count as the same. Container and image names are ignored, so that a new tag groups. */
function signatureOf({ path, phrases, before, after, drift }) {
    const place = (0,field_paths/* formatPath */.jV)(path.map((step, index) => (path[index - 1]?.label === 'containers' ? { label: '*' } : step)));
    const isImage = path.at(-1)?.label === 'image' && path.at(-2)?.isItem && before !== undefined && after !== undefined;
    return [place, ...phrases, drift?.manager, ...(isImage ? [] : [before, after].map(json/* canonical */.$N))].join('\n');
}

// EXTERNAL MODULE: ./src/report/problem.ts
var problem = __nccwpck_require__(5949);
;// CONCATENATED MODULE: ./src/report/markdown/problems.ts








const MAX_MESSAGE_LENGTH = 2000;
const MAX_LINE_LENGTH = 400;
const MAX_LINES = 30;
const MAX_CAUSES = 5;
const MAX_EVENTS = 10;
const MAX_LOGS = 4;
/** Problems beyond this many are folded. */
const MAX_OPEN_PROBLEMS = 5;
/** The run's errors and the objects that did not become ready, followed by those of its rollback. */
function errors(view, maxBytes) {
    const { failures, rollback = { errors: [], failures: [] } } = view.report;
    const faults = [...(0,summary/* errorsBeforeWaiting */.Ap)(view.report), ...failures, ...rollback.errors, ...rollback.failures];
    const wordsFor = (failure) => (failures.includes(failure) ? 'is not ready' : summary/* NOT_READY_AGAIN */.D9);
    return section(faults, 'error', maxBytes, (fault) => 'status' in fault ? diagnosis(fault, wordsFor(fault), view) : problems_problem(fault, ICONS.failed, view));
}
function warnings(view, maxBytes) {
    return section(view.report.warnings, 'warning', maxBytes, (warning) => problems_problem(warning, '⚠️', view));
}
function notices(view, maxBytes) {
    return section(view.report.notices, 'notice', maxBytes, (notice) => problems_problem(notice, 'ℹ️', view));
}
function section(items, noun, maxBytes, render) {
    if (items.length === 0)
        return NO_SECTION;
    const room = maxBytes - FRAME_BYTES;
    if (room < 0)
        return NO_ROOM;
    let cut = false;
    const blocks = takeFitting(items, room, (item) => {
        const [headline, ...others] = render(item);
        const details = others.flatMap((paragraph) => paragraph || []);
        const kept = takeFitting(details, room / Math.min(items.length, MAX_OPEN_PROBLEMS) - sizeInBytes(headline) - 2, String);
        cut ||= kept.length < details.length;
        return joinBlocks([headline, ...kept]);
    });
    const rest = blocks.slice(MAX_OPEN_PROBLEMS);
    const dropped = items.length - blocks.length;
    const text = joinBlocks([
        ...blocks.slice(0, MAX_OPEN_PROBLEMS),
        rest.length > 0 && (0,markdown_escape/* folded */.TM)((0,wording/* plural */.LS)(rest.length, `more ${noun}`), joinBlocks(rest)),
        dropped > 0 && `_Not shown: ${(0,wording/* plural */.LS)(dropped, noun)}._`,
    ]);
    return { text, shortened: cut || dropped > 0 };
}
function problems_problem({ message, at, set, hint }, icon, view) {
    const [first = '', ...rest] = (0,wording/* linesOf */.Dx)(message);
    const [advice = '', ...example] = (0,wording/* linesOf */.Dx)(hint ?? '');
    const place = placeOf(at, set, view);
    return [
        `${icon} ${place && `${place}<br>`}${(0,markdown_escape/* prose */.CS)(first, MAX_MESSAGE_LENGTH)}`,
        block([...rest.slice(0, MAX_LINES), ...(rest.length > MAX_LINES ? ['…'] : []), ...(at ? (0,problem/* quoteSource */.IU)(at) : [])]),
        hint !== undefined && `💡 ${(0,markdown_escape/* prose */.CS)(advice, MAX_MESSAGE_LENGTH)}`,
        block(example.slice(0, MAX_LINES)),
    ];
}
function placeOf(at, set, { urlOf }) {
    const file = at && (0,markdown_escape/* link */.nf)((0,markdown_escape/* code */.aY)((0,problems/* formatLocation */.j$)(at), MAX_LINE_LENGTH), urlOf(at));
    return [file, set !== undefined && `set ${(0,markdown_escape/* code */.aY)(set)}`].filter(Boolean).join(' in ');
}
function diagnosis({ id, set, at, status, causes, events, logs }, words, view) {
    const place = placeOf(at, set, view);
    return [
        joinBlocks([
            `${ICONS.failed} ${(0,markdown_escape/* code */.aY)((0,identity/* describeId */.p4)(id))} **${words}:** ${(0,markdown_escape/* prose */.CS)(status, MAX_LINE_LENGTH)}${place && `<br>${place}`}`,
            causes
                .slice(0, MAX_CAUSES)
                .map((cause) => `- **Cause:** ${(0,markdown_escape/* prose */.CS)(cause, MAX_LINE_LENGTH)}`)
                .join('\n'),
        ]),
        events.length > 0 && `Warning events:\n\n${block(events.flatMap(wording/* linesOf */.Dx).slice(-MAX_EVENTS))}`,
        ...logs.slice(0, MAX_LOGS).map(({ pod, container, text }) => {
            const lines = (0,wording/* linesOf */.Dx)(text).slice(-MAX_LINES);
            return `Last log lines of ${(0,markdown_escape/* code */.aY)(pod)}, container ${(0,markdown_escape/* code */.aY)(container)}:\n\n${block(lines)}`;
        }),
    ];
}
function block(lines) {
    if (lines.length === 0)
        return '';
    return (0,markdown_escape/* fence */.EU)(lines.map((line) => (0,wording/* clip */.$Q)(line, MAX_LINE_LENGTH)), 'text');
}

;// CONCATENATED MODULE: ./src/report/markdown/rows.ts








const MAX_HIGHLIGHTS = 3;
const MAX_SETS_NAMED = 3;
const MAX_REMARK_LENGTH = 160;
const TABLE_HEAD = '| Set | Object | Action | Details |\n| :-- | :-- | :-- | :-- |';
function objectRow(object, urlOf) {
    const { change, concern, state, notes, fields } = object.entry;
    const alsoDrift = !object.fields.some(({ drift }) => drift) && fields.some(({ drift }) => drift);
    const remarks = [
        ...(change.error === undefined ? notes : [change.error.message, ...notes]),
        ...(alsoDrift && object.fields.length > 0 ? ['and drift, see below'] : []),
    ];
    const details = [highlightLines([object]), ...remarks.map((remark) => `<i>${(0,markdown_escape/* prose */.CS)(remark, MAX_REMARK_LENGTH)}</i>`)];
    const name = (0,markdown_escape/* link */.nf)((0,markdown_escape/* code */.aY)((0,identity/* describeId */.p4)(change.id)), urlOf(change.at));
    return (0,markdown_escape/* row */.nM)([setName(change.set), name, `${ICONS[concern]}&nbsp;${state}`, details.filter(Boolean).join('<br>')]);
}
/** `image 1.4 → 1.5` in 30 objects */
function sharedLine({ entries, example }) {
    const { drift } = example.fields[0] ?? {};
    const lastSetBy = drift && (0,fields/* lastSet */.jg)({ ...drift, time: undefined }, markdown_escape/* code */.aY);
    const phrases = (0,wording/* listSome */.XT)(highlightsIn(example), MAX_HIGHLIGHTS, markdown_escape/* code */.aY);
    return `${phrases} in ${(0,wording/* plural */.LS)(entries.length, 'object')}${lastSetBy ? `, ${lastSetBy}` : ''}`;
}
function groupRow(rows, view) {
    const entries = rows.map(({ entry }) => entry);
    const sets = [...new Set(entries.map(({ change }) => change.set ?? ''))];
    const cells = [(0,wording/* listSome */.XT)(sets, MAX_SETS_NAMED, setName), (0,wording/* plural */.LS)(entries.length, 'object'), actionsOf(entries, view)];
    return (0,markdown_escape/* row */.nM)([...cells, highlightLines(rows, { withTime: false })]);
}
function highlightLines(rows, { withTime } = { withTime: true }) {
    const withManager = ({ phrases, drift }) => {
        const lastSetBy = drift && (0,fields/* lastSet */.jg)({ ...drift, time: withTime ? drift.time : undefined }, markdown_escape/* code */.aY);
        return phrases.map((phrase) => (lastSetBy ? `${(0,markdown_escape/* code */.aY)(phrase)}<br><i>${lastSetBy}</i>` : (0,markdown_escape/* code */.aY)(phrase)));
    };
    const lines = rows.flatMap((object) => object.fields.length > 0 ? object.fields.flatMap(withManager) : highlightsIn(object).map((phrase) => (0,markdown_escape/* code */.aY)(phrase)));
    return (0,wording/* listSome */.XT)([...new Set(lines)], MAX_HIGHLIGHTS, String, '<br>');
}
function setName(set) {
    return set ? (0,markdown_escape/* code */.aY)(set) : '–';
}
function actionsOf(entries, { report }) {
    const changes = entries.map(({ change }) => change);
    const errors = changes.filter(states/* isFailed */.Ix).length;
    const notReady = entries.filter(({ concern, change }) => concern === 'failed' && !(0,states/* isFailed */.Ix)(change)).length;
    const hooks = entries.filter(({ concern }) => concern === 'hook').length;
    const counts = [
        errors > 0 && (0,wording/* plural */.LS)(errors, 'error'),
        notReady > 0 && `${(0,wording/* formatCount */.B4)(notReady)} not ready`,
        (0,states/* tally */.N4)(changes, report),
        hooks > 0 && (0,wording/* plural */.LS)(hooks, 'hook'),
    ];
    const mark = entries.some(({ isMarked }) => isMarked) ? report_entries/* UNCHECKED_MARK */.Pz : '';
    return `${ICONS[gravestOf(entries) ?? 'update']}&nbsp;${counts.filter(Boolean).join(', ') || 'unchanged'}${mark}`;
}

;// CONCATENATED MODULE: ./src/report/markdown/table.ts







/** Fewer rows than this are not worth a fold. */
const MIN_FOLDED_ROWS = 6;
const MAX_KINDS_NAMED = 4;
/** When rows are collapsed by set, this many objects keep their own, besides failed, deleted and recreated ones. */
const LEADING_ROWS = 10;
const withoutLinks = () => undefined;
const sizeOf = (rows) => sizeInBytes(rows.join('\n\n'));
const entriesIn = (rows) => rows.map(({ entry }) => entry);
/**
 * The changes that many objects share, and a row for each object. Where that is too much, there is a row for each set,
 * and then for each kind of change that sets share.
 */
function table({ rows, shared, covered }, view, maxBytes) {
    if (rows.length + covered.length === 0)
        return NO_SECTION;
    const intro = shared.length > 0 && ['Most common:', ...shared.map(sharedLine)].join(shared.length === 1 ? ' ' : '\n- ');
    const fold = coveredFold(covered, maxBytes / 2);
    const total = covered.length > 0 && fold === undefined ? [groupRow(covered, view)] : [];
    const room = maxBytes - sizeInBytes(joinBlocks([intro, fold, ...total])) - 4 * FRAME_BYTES;
    if (room < 0)
        return NO_ROOM;
    // If the rows do not fit, they first lose their links, which the diffs have too.
    for (const urlOf of [view.urlOf, withoutLinks]) {
        const lines = takeLeading(rows, room, (each) => objectRow(each, urlOf));
        if (lines.length < rows.length)
            continue;
        const whole = layOut(lines, total, `: ${kindsOf(rows.slice(report_priority/* SHORT_LIST */.k2))}`);
        return { text: joinBlocks([intro, whole, fold]), shortened: total.length > 0 };
    }
    return { text: joinBlocks([intro, layOut(collapsedRows(rows, view, room), total), fold]), shortened: true };
}
/** A folded table of the objects that have only shared changes, or undefined if not all of them fit. */
function coveredFold(covered, maxBytes) {
    const lines = takeLeading(covered, maxBytes, (each) => objectRow({ ...each, fields: [] }, withoutLinks));
    if (covered.length === 0 || lines.length < covered.length)
        return undefined;
    return (0,markdown_escape/* folded */.TM)(`${(0,wording/* plural */.LS)(covered.length, 'object')} with no other change: ${kindsOf(covered)}`, tableOf(lines));
}
function collapsedRows(rows, view, room) {
    const isCritical = ({ entry: { concern } }) => ['failed', 'delete', 'recreate'].includes(concern);
    // Among new objects of one kind, none deserves a row more than the others.
    const kind = rows[0]?.entry.change.id.kind;
    const areAllNewAlike = rows.every(({ entry }) => entry.concern === 'create' && entry.change.id.kind === kind);
    const candidates = rows.slice(0, rows.filter(isCritical).length + (areAllNewAlike ? 0 : LEADING_ROWS));
    const leading = takeLeading(candidates, room / 3, (each) => objectRow(each, withoutLinks));
    const sets = [...(0,collections/* groupBy */.$)(rows.slice(leading.length), ({ entry }) => entry.change.set).values()];
    const setsRow = (some) => groupRow(some, view);
    const bySet = takeLeading(sets, room - sizeOf(leading), setsRow);
    if (bySet.length === sets.length)
        return [...leading, ...bySet];
    const signatureOf = (set) => [actionsOf(entriesIn(set), view), ...new Set(set.flatMap(highlightsIn))].join('\n');
    const alike = [...(0,collections/* groupBy */.$)(sets, signatureOf).values()];
    // These rows take only half of the room, to leave some for the diffs.
    const bySignature = takeLeading(alike, (room - sizeOf(leading)) / 2, (same) => setsRow(same.flat()));
    const rest = alike.slice(bySignature.length).flat();
    const others = entriesIn(rest.flat());
    const total = (0,markdown_escape/* row */.nM)([(0,wording/* plural */.LS)(rest.length, 'more set'), (0,wording/* plural */.LS)(others.length, 'object'), actionsOf(others, view), '']);
    return [...leading, ...bySignature, ...(rest.length > 0 ? [total] : [])];
}
/** Rows beyond a short list are folded, so that the pull request stays readable. `total` stays in sight. */
function layOut(rows, total, aboutTheRest = '') {
    const rest = rows.length < report_priority/* SHORT_LIST */.k2 + MIN_FOLDED_ROWS ? [] : rows.slice(report_priority/* SHORT_LIST */.k2);
    const open = [...rows.slice(0, rows.length - rest.length), ...total];
    return joinBlocks([
        open.length > 0 && tableOf(open),
        rest.length > 0 && (0,markdown_escape/* folded */.TM)((0,wording/* plural */.LS)(rest.length, 'more row') + aboutTheRest, tableOf(rest)),
    ]);
}
function tableOf(rows) {
    return [TABLE_HEAD, ...rows].join('\n');
}
/** `3 Role, 20 ConfigMap`, for a `<summary>`. */
function kindsOf(rows) {
    const kinds = Array.from((0,collections/* groupBy */.$)(rows, ({ entry }) => entry.change.id.kind), ([kind, same]) => `${(0,wording/* formatCount */.B4)(same.length)} ${(0,markdown_escape/* htmlCode */.h8)((0,wording/* clip */.$Q)(kind, 28))}`);
    return kinds.slice(0, MAX_KINDS_NAMED).join(', ') + (kinds.length > MAX_KINDS_NAMED ? ' and others' : '');
}

;// CONCATENATED MODULE: ./src/report/markdown.ts









/** The report for the comment and the job summary. */
function markdownReport(report, settings) {
    const { maxBytes, fileUrl, fullReportUrl, label, omit } = settings;
    const view = { report, label, entries: (0,report_entries/* listChanges */.Wd)(report), urlOf: (at) => at && fileUrl?.(at) };
    const [head, driftHead] = [heading(view), driftHeading(view)];
    const digest = report.digest !== undefined && !omit?.digest && `<sub>Digest ${(0,markdown_escape/* code */.aY)(report.digest)}</sub>`;
    const shortening = `**This report is shortened.** ${fullReportUrl === undefined
        ? 'The log and the plan file have all of it.'
        : `See the ${(0,markdown_escape/* link */.nf)('full report', fullReportUrl)}.`}`;
    const room = maxBytes - sizeInBytes(joinBlocks([head, driftHead, shortening, digest])) - 1;
    if (room < 0) {
        const least = [`${title(view)}\n\n${shortening}\n`, `${title(view)}\n`];
        return least.find((text) => sizeInBytes(text) <= maxBytes) ?? '';
    }
    const listed = omit?.changes ? [] : view.entries;
    const own = claimsOf(ownChanges(listed), view, 'own');
    const drift = claimsOf(driftedChanges(listed), view, 'drift');
    const error = { first: 0.3, render: (bytes) => errors(view, bytes) };
    const encrypted = { first: 0.05, ofRest: 0.1, render: (bytes) => encryptedChanges(view, bytes) };
    const warning = { first: 0.06, ofRest: 0.2, render: (bytes) => warnings(view, bytes) };
    const notice = { first: 0.04, ofRest: 0.1, render: (bytes) => notices(view, bytes) };
    // Diffs can fill any room, so they take theirs last.
    const byNeed = [error, own.table, drift.table, encrypted, warning, notice, drift.diffs, own.diffs];
    const sections = fitSections(byNeed, room);
    const textOf = (...claims) => joinBlocks(claims.map((claim) => sections.get(claim)?.text));
    const blocks = [
        head,
        textOf(error, own.table, own.diffs, encrypted),
        driftHead,
        textOf(drift.table, drift.diffs, warning, notice),
        [...sections.values()].some(({ shortened }) => shortened) && shortening,
        digest,
    ];
    return `${joinBlocks(blocks)}\n`;
}
/** An object that has both a change and drift has a row in each table, and its diff with the changes. */
function claimsOf(listing, view, part) {
    const diffs = diffsOf(listing, view, (entry) => (0,report_entries/* isOnlyDrift */.gK)(entry) === (part === 'drift'));
    const weight = part === 'own' ? 0.7 : 0.3;
    return {
        table: { first: 0.35 * weight, ofRest: 0.4, render: (bytes) => table(listing, view, bytes) },
        diffs: { first: 0.2 * weight, ofRest: part === 'own' ? 1 : weight, render: (bytes) => diffSection(diffs, bytes) },
    };
}


/***/ }),

/***/ 19587:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   CS: () => (/* binding */ prose),
/* harmony export */   EU: () => (/* binding */ fence),
/* harmony export */   TM: () => (/* binding */ folded),
/* harmony export */   aY: () => (/* binding */ code),
/* harmony export */   h8: () => (/* binding */ htmlCode),
/* harmony export */   nM: () => (/* binding */ row),
/* harmony export */   nf: () => (/* binding */ link)
/* harmony export */ });
/* harmony import */ var _core_wording_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(37711);

// Users' text enters Markdown only through these functions. In code, GitHub makes no link, mention, reference, emoji
// or HTML of it. Backslashes would not do: they stop neither a mention nor a reference.
const ZERO_WIDTH_SPACE = '\u200b';
const MAX_NAME_LENGTH = 160;
const MAX_URL_LENGTH = 1000;
/** `(replicas)`, `1.5,`, `ready:` */
const PLAIN_WORD = /^[("']*[\p{L}\p{N}][\p{L}\p{M}\p{N}.,'"()/=%-]*[:;?!]?$/u;
/** GitHub makes links of `www.example.org`, `GH-12` and `9fceb02`. */
const AUTOLINKED = /www\.|gh-\d|[\da-f]{7}/i;
/** Our markers are HTML comments. Code shows one as text, but whoever searches the raw body would find it. */
function withoutMarkers(text) {
    return text.replace(/<!(?=-- ?kontemplate)/gi, `<!${ZERO_WIDTH_SPACE}`);
}
function backticksAround(text, least) {
    let length = least;
    for (const [run] of text.matchAll(/`+/g))
        length = Math.max(length, run.length + 1);
    return '`'.repeat(length);
}
function code(text, longest = MAX_NAME_LENGTH) {
    // GitHub's parser does not pair runs of more than 80 backticks.
    const content = withoutMarkers((0,_core_wording_js__WEBPACK_IMPORTED_MODULE_0__/* .oneLine */ .TN)((0,_core_wording_js__WEBPACK_IMPORTED_MODULE_0__/* .clip */ .$Q)(text, longest))).replace(/`{40}/g, `$&${ZERO_WIDTH_SPACE}`) || ' ';
    const ticks = backticksAround(content, 1);
    const padding = /^[` ]|[` ]$/.test(content) && content.trim() !== '' ? ' ' : '';
    return `${ticks}${padding}${content}${padding}${ticks}`;
}
/** Text that wraps, with each word that Markdown could interpret set as code. Never start a line with it. */
function prose(text, longest) {
    const words = (0,_core_wording_js__WEBPACK_IMPORTED_MODULE_0__/* .clip */ .$Q)(text, longest).split(/[ \t\r\n]+/);
    const isPlain = (word) => PLAIN_WORD.test(word) && !AUTOLINKED.test(word);
    return words.flatMap((word) => (word === '' ? [] : isPlain(word) ? word : code(word, longest))).join(' ');
}
function fence(lines, language) {
    // GitHub's parser does not tell fences of more than 255 backticks apart, so long runs are broken up.
    const content = withoutMarkers((0,_core_wording_js__WEBPACK_IMPORTED_MODULE_0__/* .visible */ .RK)(lines.join('\n')).replaceAll('`'.repeat(200), `$&${ZERO_WIDTH_SPACE}`));
    const ticks = backticksAround(content, 3);
    return `${ticks}${language}\n${content}\n${ticks}`;
}
/** A table's row, from cells that are Markdown already. */
function row(cells) {
    // Parsers disagree on whether `\\|` ends a cell.
    const escaped = cells.map((cell) => cell.replaceAll('\\|', `\\${ZERO_WIDTH_SPACE}|`).replaceAll('|', '\\|'));
    return `| ${escaped.join(' | ')} |`;
}
function safeUrl(url) {
    if (url === undefined || url.length > MAX_URL_LENGTH || !/^https?:\/\/[!-~]+$/.test(url))
        return undefined;
    return url.replace(/[()<>"'`\\|]/g, (character) => `%${character.charCodeAt(0).toString(16).toUpperCase()}`);
}
function link(markdown, url) {
    const target = safeUrl(url);
    return target === undefined ? markdown : `[${markdown}](${target})`;
}
/** Like `code`, but in HTML: GitHub does not read Markdown inside a `<summary>`. */
function htmlCode(text, url) {
    const entities = { '&': '&amp;', '<': '&lt;', '>': '&gt;' };
    const html = `<code>${(0,_core_wording_js__WEBPACK_IMPORTED_MODULE_0__/* .oneLine */ .TN)((0,_core_wording_js__WEBPACK_IMPORTED_MODULE_0__/* .clip */ .$Q)(text, MAX_NAME_LENGTH)).replace(/[&<>]/g, (sign) => entities[sign] ?? '')}</code>`;
    const target = safeUrl(url);
    return target === undefined ? html : `<a href="${target}">${html}</a>`;
}
/** A `<details>` element. The blank line ends the raw HTML, so that `body` is read as Markdown. */
function folded(summaryHtml, body) {
    return `<details><summary>${summaryHtml}</summary>\n\n${body}\n\n</details>`;
}


/***/ }),

/***/ 53318:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {


// EXPORTS
__nccwpck_require__.d(__webpack_exports__, {
  o: () => (/* binding */ maskProblem),
  f: () => (/* binding */ maskReport)
});

// EXTERNAL MODULE: ./src/core/json.ts
var json = __nccwpck_require__(86153);
// EXTERNAL MODULE: ./src/kubernetes/lists.ts
var lists = __nccwpck_require__(60757);
// EXTERNAL MODULE: ./src/kubernetes/live.ts
var live = __nccwpck_require__(24724);
// EXTERNAL MODULE: ./src/secrets/by-place.ts
var by_place = __nccwpck_require__(49734);
// EXTERNAL MODULE: ./src/secrets/secrets.ts + 2 modules
var secrets_secrets = __nccwpck_require__(20373);
// EXTERNAL MODULE: ./src/secrets/spans.ts
var secrets_spans = __nccwpck_require__(43412);
;// CONCATENATED MODULE: ./src/secrets/redact.ts






/** Both versions of an object with their secrets hidden, so that a diff still shows which fields change. */
function redactVersions(versions, secrets) {
    const { after } = versions;
    const before = versions.before && after ? (0,by_place/* hideMovedVariables */.Dz)(versions.before, after) : versions.before;
    const redact = (object, other, mark) => {
        if (object === undefined)
            return undefined;
        const fields = (after && secrets.fields.of(after)) ?? secrets.fields.of(object);
        const shown = (0,json/* objectAt */.lJ)(new Redactor(secrets, mark).value((0,live/* withoutLastApplied */.Uj)(object), other, fields));
        const hiding = { object, other, mark, maskKey: (key) => secrets.maskCredentials(key) };
        return (0,by_place/* hideCopies */.M7)((0,by_place/* hideSecretData */.Lr)(shown, hiding), hiding);
    };
    return { before: redact(before, after, secrets_secrets/* MASK_BEFORE */.p8), after: redact(after, before, secrets_secrets/* MASK_AFTER */.cb) };
}
function redactId({ apiVersion, kind, namespace, name }, secrets) {
    const metadata = secrets.fields.of({ kind, metadata: { name } })?.child('metadata', undefined);
    const redact = (field, text) => {
        const printed = metadata?.child(field, text)?.spansOf(text) ?? [];
        return (0,secrets_spans/* replaceSpans */.Gg)(text, [...printed, ...secrets.find(text, secrets_spans/* Reach */.Ex.everywhere)], secrets_secrets/* MASK */.v5);
    };
    return {
        apiVersion: secrets.maskCredentials(apiVersion),
        kind: secrets.maskCredentials(kind),
        namespace: namespace && redact('namespace', namespace),
        name: redact('name', name),
    };
}
class Redactor {
    secrets;
    mark;
    constructor(secrets, mark) {
        this.secrets = secrets;
        this.mark = mark;
    }
    /** Hides what is secret in `value`, where `other` stands at the same place in the other version. */
    value(value, other, fields) {
        if (value === null)
            return value;
        if (isWhollySecret(value, fields)) {
            // An old text is compared with the new one line by line, which shows more of a config file than one mask.
            const isComparable = this.mark === secrets_secrets/* MASK_BEFORE */.p8 && typeof value === 'string' && !isWhollySecret(other, fields);
            if (!isComparable)
                return other === undefined || (0,json/* isEqual */.n4)(value, other) ? secrets_secrets/* MASK */.v5 : this.mark;
        }
        if (Array.isArray(value) && Array.isArray(other))
            return this.list(value, other, fields);
        if ((0,json/* isObject */.Gv)(value) && (0,json/* isObject */.Gv)(other))
            return this.map(value, other, fields);
        if (typeof value === 'string' && typeof other === 'string')
            return this.text(value, other, fields);
        return value !== other && this.replacedBySecret(other, fields) ? this.mark : this.withoutCounterpart(value, fields);
    }
    withoutCounterpart(value, fields) {
        if (value === null)
            return value;
        if (isWhollySecret(value, fields))
            return secrets_secrets/* MASK */.v5;
        if (Array.isArray(value))
            return value.map((item, index) => this.withoutCounterpart(item, fields?.child(index, item)));
        if ((0,json/* isObject */.Gv)(value))
            return this.map(value, {}, fields);
        if (typeof value === 'string')
            return (0,secrets_spans/* replaceSpans */.Gg)(value, this.spansIn(value, fields), secrets_secrets/* MASK */.v5);
        return this.holds(value, fields) ? secrets_secrets/* MASK */.v5 : value;
    }
    spansIn(text, fields) {
        return [...(fields?.spansOf(text) ?? []), ...this.secrets.find(text, secrets_spans/* Reach */.Ex.everywhere)];
    }
    holds(value, fields) {
        if (fields?.isSecret)
            return true;
        if (Array.isArray(value))
            return value.some((item, index) => this.holds(item, fields?.child(index, item)));
        if ((0,json/* isObject */.Gv)(value))
            return Object.entries(value).some((entry) => this.entryHolds(entry, fields));
        return value !== null && typeof value !== 'boolean' && this.secrets.holds(String(value), secrets_spans/* Reach */.Ex.everywhere);
    }
    entryHolds([key, value], fields) {
        return this.holds(key, undefined) || this.holds(value, fields?.child(key, value));
    }
    /** Whether this is an old value whose replacement is secret. It was then a secret too, which has been rotated. */
    replacedBySecret(replacement, fields) {
        return this.mark === secrets_secrets/* MASK_BEFORE */.p8 && replacement !== undefined && this.holds(replacement, fields);
    }
    map(map, other, fields) {
        const newcomers = this.mark === secrets_secrets/* MASK_BEFORE */.p8 ? Object.entries(other).filter(([key]) => !Object.hasOwn(map, key)) : [];
        // A field that gave way to a secret one may be the same field, renamed.
        const renamed = newcomers.some((entry) => this.entryHolds(entry, fields));
        const secretKey = newcomers.some(([key]) => this.holds(key, undefined));
        const shown = new Map();
        Object.entries(map).forEach(([key, value], index) => {
            const counterpart = (0,json/* own */.ZV)(other, key);
            const gone = counterpart === undefined;
            const name = gone && secretKey ? this.mark : this.secrets.maskCredentials(key);
            shown.set(shown.has(name) ? `${name} ${index}` : name, gone && renamed ? this.mark : this.value(value, counterpart, fields?.child(key, value)));
        });
        return Object.fromEntries(shown);
    }
    list(list, others, fields) {
        const here = new Set(list.map(json/* canonical */.$N));
        const there = new Map(others.map((other, index) => [(0,json/* canonical */.$N)(other), index]));
        const named = (0,lists/* areNamed */.Ye)(list, others);
        const counterparts = (0,lists/* counterpartsOf */.KF)(list, others);
        const matched = new Set(counterparts);
        const isNewcomer = (other) => (named ? !matched.has(other) : !here.has((0,json/* canonical */.$N)(other)));
        const displaced = others.some((other, index) => isNewcomer(other) && this.replacedBySecret(other, fields?.child(index, other)));
        return list.map((item, index) => {
            const [sameAt, counterpart] = [there.get((0,json/* canonical */.$N)(item)), counterparts[index]];
            // The secret fields of an item without a name are known by its index in the new list.
            const isOld = this.mark === secrets_secrets/* MASK_BEFORE */.p8;
            const inner = fields?.child(isOld ? (sameAt ?? others.indexOf(counterpart ?? null)) : index, item);
            if (sameAt !== undefined)
                return this.withoutCounterpart(item, inner);
            // Without a name to match it by, any item that is gone may be the one that a new secret replaces.
            if (displaced && (!named || counterpart === undefined))
                return this.maskWhole(item);
            return this.value(item, counterpart, inner ?? fields?.child(index, item));
        });
    }
    maskWhole(value) {
        if (Array.isArray(value))
            return value.map((item) => this.maskWhole(item));
        return (0,json/* isObject */.Gv)(value) ? (0,json/* mapValues */.LG)(this.map(value, {}, undefined), (field) => this.maskWhole(field)) : this.mark;
    }
    text(text, other, fields) {
        const spans = this.spansIn(text, fields);
        if (text === other)
            return (0,secrets_spans/* replaceSpans */.Gg)(text, spans, secrets_secrets/* MASK */.v5);
        const otherLines = other.split('\n');
        const otherSpans = this.spansIn(other, fields);
        if (this.replacedBySecret(other, fields)) {
            const shown = (0,secrets_spans/* maskLines */.sD)(other, otherSpans, secrets_secrets/* MASK */.v5);
            const kept = new Map(otherLines.map((line, index) => [line, shown[index]]));
            const hide = (line) => kept.get(line) ?? /^ */.exec(line)?.[0] + this.mark;
            return this.secrets.maskCredentials(text.split('\n').map(hide).join('\n'));
        }
        if (spans.length === 0)
            return text;
        // Masks alone would make a changed secret look unchanged.
        const there = new Set(otherLines);
        const shown = (0,secrets_spans/* maskLines */.sD)(text, spans, secrets_secrets/* MASK */.v5);
        const hasChanged = text.split('\n').some((line, index) => !there.has(line) && shown[index] !== line) ||
            (0,secrets_spans/* replaceSpans */.Gg)(text, spans, secrets_secrets/* MASK */.v5) === (0,secrets_spans/* replaceSpans */.Gg)(other, otherSpans, secrets_secrets/* MASK */.v5);
        return hasChanged ? (0,secrets_spans/* replaceSpans */.Gg)(text, spans, this.mark) : shown.join('\n');
    }
}
/** Whether a value stands in a secret field, and we cannot tell which part of it is the secret. */
function isWhollySecret(value, fields) {
    return fields !== undefined && fields.isSecret && fields.spansOf(value) === undefined;
}

;// CONCATENATED MODULE: ./src/report/mask.ts
// The one gate between a run and what is shown of it. Each field is copied by name and nothing is spread, so a field
// that is added to one of these types does not compile until it is masked here, or left out in model.ts.

function masked(fields) {
    return fields;
}
function maskReport(report, secrets) {
    const { rollback } = report;
    const maskAll = (problems) => problems.map((each) => maskProblem(each, secrets));
    return masked({
        // These come from the workflow, the cluster file and git, and the comment is found again by them.
        command: report.command,
        dryRun: report.dryRun,
        clusterFile: report.clusterFile,
        context: report.context,
        filter: report.filter,
        comparedWith: report.comparedWith,
        driftSince: report.driftSince,
        skippedFor: report.skippedFor,
        objects: report.objects,
        digest: report.digest,
        hasUndecrypted: report.hasUndecrypted,
        waited: report.waited,
        cancelled: report.cancelled,
        changes: report.changes.map((change) => maskChange(change, secrets)),
        encryptedChanges: report.encryptedChanges?.map(({ key, change, at }) => masked({ key: secrets.mask(key), change, at: maskLocation(at, secrets) })),
        failures: report.failures.map((failure) => maskFailure(failure, secrets)),
        rollback: rollback &&
            masked({
                failures: rollback.failures.map((failure) => maskFailure(failure, secrets)),
                errors: maskAll(rollback.errors),
            }),
        errors: maskAll(report.errors),
        warnings: maskAll(report.warnings),
        notices: maskAll(report.notices),
    });
}
function maskChange(change, secrets) {
    const mask = (text) => secrets.mask(text);
    const maskName = (text) => secrets.maskCredentials(text);
    const { before, after } = redactVersions(change, secrets);
    return masked({
        action: change.action,
        id: redactId(change.id, secrets),
        set: change.set,
        at: change.at && maskLocation(change.at, secrets),
        before,
        after,
        unchecked: change.unchecked && mask(change.unchecked),
        reason: change.reason && mask(change.reason),
        error: change.error && maskProblem(change.error, secrets),
        result: change.result,
        readiness: change.readiness,
        keepsOldPods: change.keepsOldPods,
        notes: change.notes?.map(mask),
        notCompared: change.notCompared?.map(maskName),
        runsEveryDeploy: change.runsEveryDeploy,
        runsAgain: change.runsAgain,
        hook: change.hook,
        origin: change.origin,
        driftedFields: change.driftedFields?.map(({ path, manager, time }) => masked({
            path: path.map(({ label, isItem }) => ({ label: maskName(label), isItem })),
            manager: manager && mask(manager),
            time,
        })),
        replaces: change.replaces && maskName(change.replaces),
        isReplaced: change.isReplaced,
    });
}
function maskFailure(failure, secrets) {
    const mask = (text) => secrets.mask(text);
    return masked({
        id: redactId(failure.id, secrets),
        set: failure.set,
        at: failure.at && maskLocation(failure.at, secrets),
        status: mask(failure.status),
        causes: failure.causes.map(mask),
        events: failure.events.map(mask),
        logs: failure.logs.map(({ pod, container, text }) => ({
            pod: mask(pod),
            container: mask(container),
            text: mask(text),
        })),
    });
}
function maskProblem({ message, at, set, hint, severity, code }, secrets) {
    return masked({
        message: secrets.mask(message),
        at: at && maskLocation(at, secrets),
        set,
        hint: hint && secrets.mask(hint),
        severity,
        code,
    });
}
/** A URL may hold a value; a local file's name is in the repository for all to see, and an annotation needs it. */
function maskLocation({ file, line, column, excerpt, via }, secrets) {
    return masked({
        file: via === undefined ? file : secrets.mask(file),
        line,
        column,
        excerpt: excerpt && secrets.mask(excerpt),
        via: via && maskLocation(via, secrets),
    });
}


/***/ }),

/***/ 54128:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   T7: () => (/* binding */ isImportant),
/* harmony export */   Wl: () => (/* binding */ isSchema),
/* harmony export */   a2: () => (/* binding */ priorityOf),
/* harmony export */   k2: () => (/* binding */ SHORT_LIST),
/* harmony export */   mu: () => (/* binding */ byPriority)
/* harmony export */ });
/* harmony import */ var _core_field_paths_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(74550);
/* harmony import */ var _kubernetes_identity_js__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(58096);
/* harmony import */ var _review_diff_images_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(502);



/** The kinds of change, in the order in which a reviewer should see them. */
const TIERS = [
    'failed',
    'delete',
    'recreate',
    'restored',
    'undone',
    'unknown',
    'workload',
    'permissions',
    'other',
    'schema',
    'hook',
    'unchanged',
];
const PERMISSION_GROUPS = ['rbac.authorization.k8s.io', 'admissionregistration.k8s.io'];
const PERMISSION_TYPES = ['ServiceAccount', 'NetworkPolicy.networking.k8s.io'];
const WORKLOAD_KINDS = ['Deployment', 'StatefulSet', 'DaemonSet', 'ReplicaSet', 'Job', 'CronJob', 'Pod'];
/** In a list this short, creations and updates keep the order of the templates, which is easier to follow. */
const MAX_UNSORTED = 10;
/** A table shows this many rows before it folds the rest. */
const SHORT_LIST = 20;
/** The entry's index in `TIERS`: a lower number is more important. */
function priorityOf(entry) {
    return TIERS.indexOf(tierOf(entry));
}
/** Whether a priority outranks plain configuration, as errors, deletions, workloads and permissions do. */
function isImportant(priority) {
    return priority < TIERS.indexOf('other');
}
function isSchema(priority) {
    return priority === TIERS.indexOf('schema');
}
function tierOf({ concern, change: { id, after = {} } }) {
    if (concern !== 'create' && concern !== 'update')
        return concern;
    if (WORKLOAD_KINDS.includes(id.kind) || (0,_review_diff_images_js__WEBPACK_IMPORTED_MODULE_1__/* .containersOf */ .Mz)(after).length > 0)
        return 'workload';
    if (PERMISSION_GROUPS.includes((0,_kubernetes_identity_js__WEBPACK_IMPORTED_MODULE_2__/* .groupOf */ .F8)(id)) || PERMISSION_TYPES.includes((0,_kubernetes_identity_js__WEBPACK_IMPORTED_MODULE_2__/* .typeOf */ .QP)(id)))
        return 'permissions';
    return id.kind === 'CustomResourceDefinition' ? 'schema' : 'other';
}
/** Sorts by tier, then in rendered order. In a long list, rare changes come first in their tier. */
function byPriority(entries) {
    const rank = (entry) => entries.length <= MAX_UNSORTED && ['create', 'update'].includes(entry.concern)
        ? TIERS.indexOf('other')
        : priorityOf(entry);
    const topics = entries.map(({ change, fields }) => entries.length <= SHORT_LIST ? [] : [...new Set(fields.map(({ path }) => (0,_core_field_paths_js__WEBPACK_IMPORTED_MODULE_0__/* .genericPath */ .TL)(path))), change.action]);
    const counts = new Map();
    for (const topic of topics.flat())
        counts.set(topic, (counts.get(topic) ?? 0) + 1);
    const rarity = (own = []) => own.reduce((least, topic) => Math.min(least, counts.get(topic) ?? least), entries.length);
    return entries
        .map((entry, index) => ({ entry, priority: rank(entry), rarity: rarity(topics[index]) }))
        .sort((a, b) => a.priority - b.priority || a.rarity - b.rarity)
        .map(({ entry }) => entry);
}


/***/ }),

/***/ 5949:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   C2: () => (/* binding */ painter),
/* harmony export */   Gq: () => (/* binding */ terminalProblem),
/* harmony export */   IU: () => (/* binding */ quoteSource)
/* harmony export */ });
/* harmony import */ var _core_problems_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(68155);
/* harmony import */ var _core_wording_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(37711);


const EXCERPT_WIDTH = 160;
const SEVERITY_COLOURS = { error: 'red', warning: 'yellow', notice: 'cyan' };
/** A problem as a compiler prints one, with no newline at the end. */
function terminalProblem(problem, severity, settings) {
    const { message, at, set, hint } = problem;
    const paint = painter(settings);
    const label = paint(SEVERITY_COLOURS[severity], `${severity}:`);
    const place = at === undefined ? '' : `${paint('bold', (0,_core_wording_js__WEBPACK_IMPORTED_MODULE_1__/* .oneLine */ .TN)((0,_core_problems_js__WEBPACK_IMPORTED_MODULE_0__/* .formatLocation */ .j$)(at)))}: `;
    const [first = '', ...rest] = (0,_core_wording_js__WEBPACK_IMPORTED_MODULE_1__/* .linesOf */ .Dx)(message).map(_core_wording_js__WEBPACK_IMPORTED_MODULE_1__/* .visible */ .RK);
    const details = [
        ...rest,
        ...(at === undefined ? [] : quoteSource(at)),
        ...(set === undefined ? [] : [paint('dim', `in resource set ${(0,_core_wording_js__WEBPACK_IMPORTED_MODULE_1__/* .oneLine */ .TN)(set)}`)]),
        ...(at?.via === undefined ? [] : [paint('dim', `included at ${(0,_core_wording_js__WEBPACK_IMPORTED_MODULE_1__/* .oneLine */ .TN)((0,_core_problems_js__WEBPACK_IMPORTED_MODULE_0__/* .formatLocation */ .j$)(at.via))}`)]),
        ...(hint === undefined ? [] : (0,_core_wording_js__WEBPACK_IMPORTED_MODULE_1__/* .linesOf */ .Dx)(`${paint('cyan', 'hint:')} ${(0,_core_wording_js__WEBPACK_IMPORTED_MODULE_1__/* .linesOf */ .Dx)(hint).map(_core_wording_js__WEBPACK_IMPORTED_MODULE_1__/* .visible */ .RK).join('\n')}`)),
    ];
    return [`${label} ${place}${first}`, ...details.map((line) => `  ${line}`)].join('\n');
}
/** The faulty line, and a caret under its column. A long line is cut around the caret. */
function quoteSource({ excerpt, line, column }) {
    if (excerpt === undefined)
        return [];
    const text = excerpt.trimEnd();
    const offset = Math.min((column ?? 1) - 1, text.length);
    const start = text.length <= EXCERPT_WIDTH ? 0 : Math.max(0, offset - EXCERPT_WIDTH / 2);
    const gutter = String(line ?? '');
    const quoted = `${gutter} | ${(0,_core_wording_js__WEBPACK_IMPORTED_MODULE_1__/* .oneLine */ .TN)((0,_core_wording_js__WEBPACK_IMPORTED_MODULE_1__/* .excerptOf */ .zU)(text, start, start + EXCERPT_WIDTH))}`;
    if (column === undefined)
        return [quoted];
    const lead = (0,_core_wording_js__WEBPACK_IMPORTED_MODULE_1__/* .oneLine */ .TN)((0,_core_wording_js__WEBPACK_IMPORTED_MODULE_1__/* .excerptOf */ .zU)(text.slice(0, offset), start, offset));
    return [quoted, `${' '.repeat(gutter.length)} | ${' '.repeat(Array.from(lead).length)}^`];
}
const CODES = { bold: 1, dim: 2, red: 31, green: 32, yellow: 33, cyan: 36 };
function painter(settings) {
    return (colour, text) => (settings.colour && colour !== undefined ? `\x1b[${CODES[colour]}m${text}\x1b[0m` : text);
}


/***/ }),

/***/ 49014:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   D3: () => (/* binding */ writes),
/* harmony export */   Ix: () => (/* binding */ isFailed),
/* harmony export */   L4: () => (/* binding */ stateOf),
/* harmony export */   N4: () => (/* binding */ tally),
/* harmony export */   bk: () => (/* binding */ isLeftUndone),
/* harmony export */   i4: () => (/* binding */ onlyRenders),
/* harmony export */   kI: () => (/* binding */ isPartlyCompared),
/* harmony export */   nC: () => (/* binding */ hasDrifted)
/* harmony export */ });
/* harmony import */ var _core_collections_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(75478);
/* harmony import */ var _core_commands_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(80485);
/* harmony import */ var _core_wording_js__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(37711);



/** What alters the cluster, each with its past tense. */
const DONE = {
    create: 'created',
    update: 'updated',
    replace: 'replaced',
    recreate: 'recreated',
    delete: 'deleted',
};
function isWrite(action) {
    return Object.hasOwn(DONE, action);
}
function onlyRenders({ command }) {
    return !(0,_core_commands_js__WEBPACK_IMPORTED_MODULE_0__/* .commandNeeds */ .jq)({ command }).cluster;
}
/** Whether the run set out to alter the cluster, rather than to say what it would do. */
function writes(report) {
    return (0,_core_commands_js__WEBPACK_IMPORTED_MODULE_0__/* .commandNeeds */ .jq)(report).writes && !report.dryRun;
}
/** Whether a run that writes did not make this change, or took it back. */
function isLeftUndone({ action, result }, report) {
    return writes(report) && isWrite(action) && result !== 'done';
}
function isFailed({ action, result, error }) {
    // A write that got no answer has failed, also when the rollback then finds that it landed and undoes it.
    return action === 'error' || result === 'failed' || (result === 'rolled-back' && error !== undefined);
}
function isPartlyCompared({ action, notCompared = [] }) {
    return action === 'unchanged' && notCompared.length > 0;
}
function hasDrifted({ origin }) {
    return origin === 'drift' || origin === 'both';
}
/** A word or two for what happens, or happened, to an object: `update`, `updated`, `not updated`. */
function stateOf(change, report) {
    const { action, result } = change;
    if (result === 'failed')
        return 'failed';
    if (result === 'rolled-back')
        return 'rolled back';
    if (action === 'unknown')
        return result === 'done' ? 'applied' : 'not compared';
    if (isPartlyCompared(change))
        return 'not fully compared';
    if (!isWrite(action))
        return action;
    if (change.hook !== undefined)
        return !writes(report) ? 'hook' : result === 'done' ? 'hook ran' : 'hook not run';
    const verb = change.replaces === undefined ? action : 'replace';
    if (!writes(report))
        return verb;
    return result === 'done' ? DONE[verb] : `not ${DONE[verb]}`;
}
/** The order in which a verdict counts states. Any other state is not counted. */
const COUNTED_STATES = [
    ...Object.entries(DONE).flat(),
    ...['applied', 'not compared', 'not fully compared', 'rolled back'],
    ...Object.values(DONE).map((done) => `not ${done}`),
];
/** `1 to create, 2 to update`, or `1 created, 2 not updated`. Errors, hooks and unchanged objects are not in it. */
function tally(changes, report) {
    const listed = changes.filter(({ isReplaced }) => !isReplaced);
    const byState = (0,_core_collections_js__WEBPACK_IMPORTED_MODULE_1__/* .groupBy */ .$)(listed, (change) => stateOf(change, report));
    const counts = COUNTED_STATES.flatMap((state) => {
        const count = byState.get(state)?.length;
        return count === undefined ? [] : `${(0,_core_wording_js__WEBPACK_IMPORTED_MODULE_2__/* .formatCount */ .B4)(count)} ${Object.hasOwn(DONE, state) ? `to ${state}` : state}`;
    });
    return counts.join(', ');
}


/***/ }),

/***/ 57994:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   Ap: () => (/* binding */ errorsBeforeWaiting),
/* harmony export */   D9: () => (/* binding */ NOT_READY_AGAIN),
/* harmony export */   Gm: () => (/* binding */ isRolledBack),
/* harmony export */   WJ: () => (/* binding */ verdict),
/* harmony export */   WN: () => (/* binding */ hasFailed),
/* harmony export */   bK: () => (/* binding */ allErrors),
/* harmony export */   c0: () => (/* binding */ countDrifted),
/* harmony export */   gj: () => (/* binding */ countUnreadChanges),
/* harmony export */   iL: () => (/* binding */ hasRollbackFailed),
/* harmony export */   ik: () => (/* binding */ hasChanges),
/* harmony export */   xS: () => (/* binding */ countChanges)
/* harmony export */ });
/* harmony import */ var _core_commands_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(80485);
/* harmony import */ var _core_wording_js__WEBPACK_IMPORTED_MODULE_3__ = __nccwpck_require__(37711);
/* harmony import */ var _kubernetes_identity_js__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(58096);
/* harmony import */ var _states_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(49014);




/** What a run that writes has really done, or what any other run would do. A chart's hooks are no changes. */
function countChanges(report) {
    const counted = report.changes.filter((change) => change.hook === undefined && !(0,_states_js__WEBPACK_IMPORTED_MODULE_1__/* .isLeftUndone */ .bk)(change, report));
    const count = (...actions) => counted.filter((change) => actions.includes((0,_states_js__WEBPACK_IMPORTED_MODULE_1__/* .isPartlyCompared */ .kI)(change) ? 'unknown' : change.action)).length;
    return {
        created: count('create'),
        updated: count('update', 'recreate'),
        deleted: count('delete'),
        unchanged: count('unchanged'),
        errors: allErrors(report).length,
        unknown: count('unknown'),
    };
}
/** Nothing when the run did not look for drift. */
function countDrifted({ driftSince, changes }) {
    return driftSince === undefined ? undefined : changes.filter((each) => (0,_states_js__WEBPACK_IMPORTED_MODULE_1__/* .hasDrifted */ .nC)(each) && !each.isReplaced).length;
}
function hasChanges(report) {
    const { created, updated, deleted } = countChanges(report);
    return created + updated + deleted + countUnreadChanges(report) > 0;
}
/** How many encrypted values change with an effect that is not known, because there was no key. */
function countUnreadChanges({ encryptedChanges = [], hasUndecrypted }) {
    return hasUndecrypted ? encryptedChanges.length : 0;
}
function hasFailed({ errors, failures, changes, rollback, cancelled = false }) {
    return errors.length > 0 || failures.length > 0 || changes.some(_states_js__WEBPACK_IMPORTED_MODULE_1__/* .isFailed */ .Ix) || rollback !== undefined || cancelled;
}
function hasRollbackFailed({ rollback }) {
    return rollback !== undefined && rollback.errors.length + rollback.failures.length > 0;
}
/** Whether a rollback restored something, and all that it set out to restore is back and ready. */
function isRolledBack(report) {
    return report.changes.some(({ result }) => result === 'rolled-back') && !hasRollbackFailed(report);
}
function allErrors(report) {
    const { errors = [], failures = [] } = report.rollback ?? {};
    return [
        ...errorsBeforeWaiting(report),
        ...report.failures.map((failure) => failureProblem(failure, 'is not ready')),
        ...errors,
        ...failures.map((failure) => failureProblem(failure, NOT_READY_AGAIN)),
    ];
}
const NOT_READY_AGAIN = 'is not ready after the rollback';
/** The errors of the deploy itself but its rollout failures, which reports show with their diagnosis. */
function errorsBeforeWaiting({ errors, changes }) {
    return [...errors, ...changes.filter(_states_js__WEBPACK_IMPORTED_MODULE_1__/* .isFailed */ .Ix).map(changeProblem)];
}
function changeProblem({ id, set, at, error = { message: 'failed' } }) {
    const message = error.code === 'names-its-object' ? error.message : `${(0,_kubernetes_identity_js__WEBPACK_IMPORTED_MODULE_2__/* .describeId */ .p4)(id)}: ${error.message}`;
    return { ...error, message, at: error.at ?? at, set: error.set ?? set };
}
function failureProblem({ id, set, at, status, causes }, words) {
    return { message: [`${(0,_kubernetes_identity_js__WEBPACK_IMPORTED_MODULE_2__/* .describeId */ .p4)(id)} ${words}: ${status}`, ...causes].join('\n'), at, set };
}
/** The whole run in one line, which holds no text of the user's. */
function verdict(report) {
    const { command, objects } = report;
    const isDryRun = report.dryRun && (0,_core_commands_js__WEBPACK_IMPORTED_MODULE_0__/* .commandNeeds */ .jq)(report).writes;
    const name = isDryRun ? `Dry run of ${command}` : command.charAt(0).toUpperCase() + command.slice(1);
    if (report.cancelled)
        return `${name} cancelled${remainsOf(report, ': ')}`;
    if (hasFailed(report))
        return `${name} failed: ${faultsOf(report)}${remainsOf(report, '; ')}`;
    if (report.skippedFor !== undefined)
        return `${name} skipped: a later commit is already deployed; nothing was changed`;
    if ((0,_states_js__WEBPACK_IMPORTED_MODULE_1__/* .onlyRenders */ .i4)(report))
        return `${(0,_core_commands_js__WEBPACK_IMPORTED_MODULE_0__/* .commandNeeds */ .jq)(report).checks ? 'Validated' : 'Rendered'} ${(0,_core_wording_js__WEBPACK_IMPORTED_MODULE_3__/* .plural */ .LS)(objects, 'object')}`;
    const changes = (0,_states_js__WEBPACK_IMPORTED_MODULE_1__/* .tally */ .N4)(report.changes, report);
    const unread = countUnreadChanges(report);
    if ((0,_core_commands_js__WEBPACK_IMPORTED_MODULE_0__/* .commandNeeds */ .jq)(report).isReview)
        return changes || (unread > 0 ? `${(0,_core_wording_js__WEBPACK_IMPORTED_MODULE_3__/* .plural */ .LS)(unread, 'encrypted value')} to change` : 'No changes');
    if (isDryRun)
        return `${name}: ${changes || 'no changes'}`;
    return `${name} succeeded: ${changes || 'no changes'}${readinessPart(report)}`;
}
/** "all ready" is said only when that was seen, and of pods that have this deploy's configuration. */
function readinessPart({ command, waited, changes }) {
    const unseen = changes.filter(({ readiness = 'ready' }) => readiness !== 'ready').length;
    if (unseen > 0)
        return `; ${(0,_core_wording_js__WEBPACK_IMPORTED_MODULE_3__/* .formatCount */ .B4)(unseen)} not checked`;
    const isAllNew = !changes.some(({ keepsOldPods }) => keepsOldPods);
    return waited && isAllNew && !(0,_core_commands_js__WEBPACK_IMPORTED_MODULE_0__/* .commandNeeds */ .jq)({ command }).removes ? '; all ready' : '';
}
function faultsOf(report) {
    const errors = errorsBeforeWaiting(report).length;
    const faults = [
        errors > 0 && (0,_core_wording_js__WEBPACK_IMPORTED_MODULE_3__/* .plural */ .LS)(errors, 'error'),
        report.failures.length > 0 && `${(0,_core_wording_js__WEBPACK_IMPORTED_MODULE_3__/* .plural */ .LS)(report.failures.length, 'object')} not ready`,
        hasRollbackFailed(report) && 'and the rollback failed too',
    ];
    return faults.filter(Boolean).join(', ');
}
/** What a run that ended early did and did not do. */
function remainsOf(report, separator) {
    const isUntouched = (0,_states_js__WEBPACK_IMPORTED_MODULE_1__/* .writes */ .D3)(report) && report.changes.every(({ result }) => (result ?? 'not-attempted') === 'not-attempted');
    const changes = isUntouched ? 'nothing was changed' : (0,_states_js__WEBPACK_IMPORTED_MODULE_1__/* .tally */ .N4)(report.changes, report);
    return changes && separator + changes;
}


/***/ }),

/***/ 7531:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   n: () => (/* binding */ DATA_FIELDS),
/* harmony export */   y: () => (/* binding */ editsBetween)
/* harmony export */ });
/* harmony import */ var _core_json_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(86153);
/* harmony import */ var _kubernetes_lists_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(60757);


const DATA_FIELDS = ['data', 'binaryData', 'stringData'];
/** Each key of these maps is an edit of its own, even when the whole map comes or goes. */
const FREE_FORM_MAPS = [...DATA_FIELDS, 'labels', 'annotations'];
function editsBetween(before, after) {
    const edits = [];
    const path = [];
    const descend = (step) => {
        if (step.before === step.after)
            return;
        path.push(step);
        visit(step.before, step.after);
        path.pop();
    };
    const visit = (old, now) => {
        const keys = [...new Set([old, now].flatMap((side) => ((0,_core_json_js__WEBPACK_IMPORTED_MODULE_1__/* .isObject */ .Gv)(side) ? Object.keys(side) : [])))];
        const comesOrGoes = old === undefined || now === undefined;
        const isFreeForm = keys.length > 0 && FREE_FORM_MAPS.includes(path.at(-1)?.label ?? '');
        if (((0,_core_json_js__WEBPACK_IMPORTED_MODULE_1__/* .isObject */ .Gv)(old) && (0,_core_json_js__WEBPACK_IMPORTED_MODULE_1__/* .isObject */ .Gv)(now)) || (comesOrGoes && isFreeForm)) {
            for (const label of keys.sort())
                descend({ label, before: (0,_core_json_js__WEBPACK_IMPORTED_MODULE_1__/* .own */ .ZV)(old, label), after: (0,_core_json_js__WEBPACK_IMPORTED_MODULE_1__/* .own */ .ZV)(now, label) });
        }
        else if (Array.isArray(old) && Array.isArray(now)) {
            for (const pair of (0,_kubernetes_lists_js__WEBPACK_IMPORTED_MODULE_0__/* .pairItems */ .HO)(old, now)) {
                if (pair.moved)
                    edits.push({ path: [...path], moved: true });
                descend({ ...pair, isItem: true });
            }
        }
        else {
            edits.push({ path: [...path], before: old, after: now });
        }
    };
    visit(before, after);
    return edits;
}


/***/ }),

/***/ 44855:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {


// EXPORTS
__nccwpck_require__.d(__webpack_exports__, {
  XP: () => (/* binding */ describeEdits),
  oU: () => (/* binding */ describeNew),
  ED: () => (/* binding */ phrasesOf)
});

// EXTERNAL MODULE: ./src/core/field-paths.ts
var field_paths = __nccwpck_require__(74550);
// EXTERNAL MODULE: ./src/core/json.ts
var json = __nccwpck_require__(86153);
// EXTERNAL MODULE: ./src/core/wording.ts
var wording = __nccwpck_require__(37711);
// EXTERNAL MODULE: ./src/review/diff/edits.ts
var edits = __nccwpck_require__(7531);
// EXTERNAL MODULE: ./src/review/diff/images.ts
var diff_images = __nccwpck_require__(502);
// EXTERNAL MODULE: ./src/core/collections.ts
var collections = __nccwpck_require__(75478);
;// CONCATENATED MODULE: ./src/review/diff/permissions.ts


/** A rule allows the product of its lists, which can be huge. A role with more than this gets no RBAC summary. */
const MAX_PERMISSIONS = 5000;
/** Stands for the group of a path such as `/healthz`, which `apiGroups: ["*"]` does not cover. */
const NON_RESOURCE = '/';
function isRole(object) {
    const isRbac = (0,json/* textAt */.$6)(object, 'apiVersion')?.startsWith('rbac.authorization.k8s.io/') ?? false;
    return isRbac && ['Role', 'ClusterRole'].includes((0,json/* textAt */.$6)(object, 'kind') ?? '');
}
/** What the rules of one version of a role allow. */
class Permissions {
    keys;
    constructor(keys) {
        this.keys = keys;
    }
    static of(role) {
        const rules = (0,json/* listAt */.gT)(role, 'rules');
        const count = rules
            .flatMap(factorsOf)
            .reduce((sum, lists) => sum + lists.reduce((n, { length }) => n * length, 1), 0);
        return count > MAX_PERMISSIONS ? undefined : new Permissions(new Set(rules.flatMap(permissionsOf).map(String)));
    }
    /** What `rules` allow beyond these permissions: `get, list on secrets, pods`. */
    missingFrom(rules) {
        const missing = rules.flatMap(permissionsOf).filter((permission) => !this.allows(permission));
        const targets = Array.from((0,collections/* groupBy */.$)(missing, targetOf), ([target, permissions]) => ({
            target,
            verbs: [...new Set(permissions.map(([verb]) => verb))].join(', '),
        }));
        return Array.from((0,collections/* groupBy */.$)(targets, ({ verbs }) => verbs), ([verbs, same]) => `${verbs} on ${same.map(({ target }) => target).join(', ')}`);
    }
    allows(permission) {
        const covering = product(permission.map((part) => (part === NON_RESOURCE ? [part] : [part, '*'])));
        return covering.some((each) => this.keys.has(String(each)));
    }
}
function factorsOf(rule) {
    const texts = (field) => (0,json/* listAt */.gT)(rule, field).map(String);
    const names = texts('resourceNames');
    return [
        [texts('verbs'), texts('apiGroups'), texts('resources'), names.length > 0 ? names : ['*']],
        [texts('verbs'), [NON_RESOURCE], texts('nonResourceURLs'), ['*']],
    ].filter((lists) => lists.every(({ length }) => length > 0));
}
function permissionsOf(rule) {
    return factorsOf(rule).flatMap(product);
}
function product(lists) {
    return lists.reduce((rows, list) => rows.flatMap((row) => list.map((item) => [...row, item])), [[]]);
}
/** `secrets`, `deployments.apps`, `secrets "tls"` */
function targetOf([, group, resource, name]) {
    const type = group === '' || group === NON_RESOURCE ? resource : `${resource}.${group}`;
    return name === '*' ? type : `${type} "${name}"`;
}

// EXTERNAL MODULE: ./src/review/diff/scalars.ts
var scalars = __nccwpck_require__(28927);
;// CONCATENATED MODULE: ./src/review/diff/highlights.ts







/** A phrase says only "changed" of a longer value, which the diff shows. */
const MAX_VALUE_LENGTH = 40;
/** Keys that say little without the key above them. */
const VAGUE_PARENTS = ['limits', 'requests', 'labels', 'annotations', 'matchLabels', 'selector', 'nodeSelector'];
function phrasesOf(edits) {
    return [...new Set(edits.flatMap(({ phrases }) => phrases))];
}
/** The edits between two versions of an object, with images, permissions and replicas first and metadata last. */
function describeEdits(before, after) {
    const severalContainers = (0,diff_images/* containersOf */.Mz)(after).length > 1;
    const [oldPermissions, newPermissions] = isRole(after) ? [Permissions.of(before), Permissions.of(after)] : [];
    const phrasesFor = (edit) => {
        if (oldPermissions && newPermissions && edit.path[0]?.label === 'rules')
            return describeRule(edit, oldPermissions, newPermissions);
        return describeSchemaEdit(edit) ?? describe(edit, severalContainers);
    };
    return (0,edits/* editsBetween */.y)(before, after)
        .map((edit) => ({ ...edit, phrases: phrasesFor(edit) }))
        .sort((a, b) => rank(a) - rank(b));
}
/** What a new object runs or allows. */
function describeNew(object) {
    const images = (0,diff_images/* containersOf */.Mz)(object, ['containers']).flatMap((container) => (0,json/* textAt */.$6)(container, 'image') ?? []);
    const replicas = (0,json/* numberAt */.tk)(object, 'spec', 'replicas');
    const permissions = isRole(object) && Permissions.of(object) ? Permissions.of({})?.missingFrom((0,json/* listAt */.gT)(object, 'rules')) : undefined;
    const role = (0,json/* textAt */.$6)(object, 'roleRef', 'name');
    const subjects = (0,json/* listAt */.gT)(object, 'subjects').flatMap((subject) => (0,json/* textAt */.$6)(subject, 'name') ?? []);
    return [
        ...new Set(images.map((image) => `image ${(0,diff_images/* shortDigest */.VK)(image)}`)),
        ...(replicas === undefined ? [] : [`replicas ${replicas}`]),
        ...(permissions ?? []).map((permission) => `allows ${permission}`),
        ...(role === undefined || subjects.length === 0 ? [] : [`grants ${role} to ${subjects.join(', ')}`]),
    ];
}
function rank({ path, phrases }) {
    const key = path.at(-1)?.label;
    if (key === 'image' || phrases[0]?.startsWith('allows '))
        return 0;
    if (key === 'replicas' || phrases[0]?.startsWith('no longer allows '))
        return 1;
    // A version label or a checksum mostly follows from some other edit.
    return (0,field_paths/* isInMetadata */.Ls)(path) ? 3 : 2;
}
function describeRule({ path }, oldPermissions, newPermissions) {
    const { before, after } = path[1] ?? path[0] ?? {};
    const rules = (value) => (Array.isArray(value) ? value : [value ?? null]);
    const phrases = [
        ...oldPermissions.missingFrom(rules(after)).map((permission) => `allows ${permission}`),
        ...newPermissions.missingFrom(rules(before)).map((permission) => `no longer allows ${permission}`),
    ];
    return phrases.length > 0 ? phrases : ['rules rearranged'];
}
/** An upgrade rewrites hundreds of descriptions in a CRD. Only a field that comes or goes is named. */
function describeSchemaEdit({ path, before, after }) {
    const start = path.findIndex(({ label }) => label === 'openAPIV3Schema');
    if (start < 0)
        return undefined;
    const schema = `schema ${path[start - 2]?.isItem ? `${path[start - 2]?.label} ` : ''}`;
    const names = [];
    let endsAtField = false;
    for (let index = start + 1; index < path.length; index++) {
        endsAtField = path[index]?.label === 'properties' && ++index < path.length;
        if (endsAtField)
            names.push(path[index]?.label ?? '');
    }
    if (!endsAtField || (before === undefined) === (after === undefined))
        return [`${schema}changed`];
    return [`${schema}${before === undefined ? 'gains' : 'loses'} ${names.join('.')}`];
}
function describe({ path, before, after, moved }, severalContainers) {
    const subject = subjectOf(path);
    if (moved)
        return [`${subject} reordered`];
    if (before === undefined)
        return [`${subject} added`];
    if (after === undefined)
        return [`${subject} removed`];
    if ((0,scalars/* isMasked */.So)(before) || (0,scalars/* isMasked */.So)(after))
        return [`${subject} changed`];
    if (subject === 'image' && typeof before === 'string' && typeof after === 'string') {
        return (0,diff_images/* imageChanges */.n8)(before, after).map((each) => `image ${each}${severalContainers ? ` (${path.at(-2)?.label})` : ''}`);
    }
    // Quotes tell "1" from 1, and are noise between two texts that have no white space to show.
    const bare = [before, after].every((value) => typeof value === 'string' && /^\S+$/.test(value));
    const values = [before, after].map((value) => (bare ? String(value) : (0,scalars/* inlineYaml */.Bv)(value)));
    const short = values.every((value) => value.length <= MAX_VALUE_LENGTH && !value.includes('\\n'));
    return [short ? `${subject} ${values.join(' → ')}` : `${subject} changed`];
}
function subjectOf(path) {
    const [last, parent, grandparent, holder] = path.slice(-4).reverse();
    const label = (0,wording/* clip */.$Q)(last?.label ?? '', MAX_VALUE_LENGTH * 2);
    if (last === undefined || parent === undefined)
        return label;
    if (path.length === 2 && edits/* DATA_FIELDS */.n.includes(parent.label))
        return `key ${label}`;
    if (last.isItem)
        return /^\d+$/.test(label) ? `${parent.label}[${label}]` : `${parent.label} ${label}`;
    if (grandparent?.label === 'env')
        return `env ${parent.label}${label === 'value' ? '' : ` ${label}`}`;
    // A label of the pod template restarts the pods, and the same label of the workload does not.
    if (grandparent?.label === 'metadata' && holder?.label === 'template')
        return `pod ${parent.label}.${label}`;
    const vague = VAGUE_PARENTS.includes(parent.label) || (label === 'name' && !parent.isItem);
    return vague ? `${parent.label}.${label}` : label;
}


/***/ }),

/***/ 92137:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {


// EXPORTS
__nccwpck_require__.d(__webpack_exports__, {
  P: () => (/* binding */ diffLines)
});

// EXTERNAL MODULE: ./src/core/field-paths.ts
var field_paths = __nccwpck_require__(74550);
// EXTERNAL MODULE: ./src/core/wording.ts
var wording = __nccwpck_require__(37711);
// EXTERNAL MODULE: ./src/core/align.ts + 2 modules
var align = __nccwpck_require__(7931);
// EXTERNAL MODULE: ./src/core/json.ts
var json = __nccwpck_require__(86153);
// EXTERNAL MODULE: ./src/kubernetes/lists.ts
var lists = __nccwpck_require__(60757);
// EXTERNAL MODULE: ./src/review/diff/scalars.ts
var scalars = __nccwpck_require__(28927);
;// CONCATENATED MODULE: ./src/review/diff/compare.ts




/** Both objects as one YAML-like text, with a sign on each line that differs. */
function compareObjects(before, after) {
    const writer = new DiffWriter();
    writer.fields(before, after, [], '');
    return writer.lines;
}
const FIRST_IN_OBJECT = ['apiVersion', 'kind', 'metadata'];
const FIRST_BELOW = ['name', 'namespace'];
class DiffWriter {
    lines = [];
    fields(before, after, path, indent) {
        const keys = new Set([...Object.keys(before ?? {}), ...Object.keys(after ?? {})]);
        const first = (path.length === 0 ? FIRST_IN_OBJECT : FIRST_BELOW).filter((key) => keys.delete(key));
        for (const key of [...first, ...[...keys].sort()]) {
            const slot = { path: [...path, { label: key }], indent, lead: `${(0,scalars/* inlineYaml */.Bv)(key)}:` };
            this.value((0,json/* own */.ZV)(before, key), (0,json/* own */.ZV)(after, key), slot);
        }
    }
    items(before, after, path, indent) {
        for (const pair of (0,lists/* pairItems */.HO)(before ?? [], after ?? [])) {
            const slot = { path: [...path, { label: pair.label, isItem: true }], indent, lead: '-' };
            if (pair.moved)
                this.add('!', `${indent}# moved from position ${pair.moved.from} to ${pair.moved.to}`, path);
            this.value(pair.before, pair.after, slot);
        }
    }
    value(before, after, slot) {
        if (before !== undefined && after !== undefined && !isComparable(before, after)) {
            this.value(before, undefined, slot);
            this.value(undefined, after, slot);
            return;
        }
        const sign = before === undefined ? '+' : after === undefined ? '-' : ' ';
        const shape = shapeOf(after) === 'text' ? 'text' : shapeOf(before ?? after);
        const inner = `${slot.indent}  `;
        const start = this.lines.length;
        if (shape === 'map') {
            this.addAt(slot, sign);
            this.fields(only(before, json/* isObject */.Gv), only(after, json/* isObject */.Gv), slot.path, inner);
            if (slot.lead === '-')
                this.joinDash(start, slot.indent);
        }
        else if (shape === 'list') {
            this.addAt(slot, sign);
            this.items(only(before, Array.isArray), only(after, Array.isArray), slot.path, inner);
        }
        else if (shape === 'text') {
            this.text(only(before, isText), only(after, isText), slot);
        }
        else {
            const [old, now] = [before, after].map((value) => (value === undefined ? undefined : (0,scalars/* inlineYaml */.Bv)(value)));
            this.line(old, now, slot);
        }
    }
    text(before, after, slot) {
        const [old, now] = [before, after].map((text) => (text === undefined ? undefined : (0,scalars/* blockOf */.VN)(text)));
        const [oldLines, newLines] = [old?.lines ?? [], now?.lines ?? []];
        const add = (sign, line = '') => this.add(sign, `${slot.indent}  ${line}`, slot.path);
        this.line(old?.header, now?.header, slot);
        for (const { removed, added, kept } of (0,align/* align */.M)(oldLines, newLines)) {
            if (removed.length + added.length > 0) {
                const pick = (indexes, lines) => indexes.map((i) => lines[i] ?? '');
                const [minus, plus] = (0,scalars/* showDifference */.Te)(pick(removed, oldLines), pick(added, newLines));
                for (const line of minus)
                    add('-', line);
                for (const line of plus)
                    add('+', line);
            }
            if (kept)
                add(' ', newLines[kept[1]]);
        }
    }
    line(before, after, slot) {
        if (before === after)
            return this.addAt(slot, ' ', after);
        const [old, now] = before === undefined || after === undefined ? [before, after] : (0,scalars/* trimCommonEnds */.sE)(before, after);
        if (old !== undefined)
            this.addAt(slot, '-', old);
        if (now !== undefined)
            this.addAt(slot, '+', now);
    }
    /** Puts an item's first field on the line of its dash, unless that would make the item look added or removed. */
    joinDash(start, indent) {
        const [dash, first] = this.lines.slice(start, start + 2);
        if (dash === undefined || dash.sign !== first?.sign)
            return;
        this.lines.splice(start, 2, { ...dash, text: `${indent}- ${first.text.slice(indent.length + 2)}` });
    }
    addAt({ path, indent, lead }, sign, value) {
        this.add(sign, `${indent}${lead}${value === undefined ? '' : ` ${value}`}`, path, path.slice(0, -1));
    }
    add(sign, text, path, within = path) {
        this.lines.push({ sign, text, path, within });
    }
}
/** An empty map or list is written on one line, as a scalar is. */
function shapeOf(value) {
    if (Array.isArray(value))
        return value.length > 0 ? 'list' : 'scalar';
    if ((0,json/* isObject */.Gv)(value))
        return Object.keys(value).length > 0 ? 'map' : 'scalar';
    return isText(value) && value.includes('\n') ? 'text' : 'scalar';
}
function isComparable(before, after) {
    return shapeOf(before) === shapeOf(after) || (isText(before) && isText(after));
}
function isText(value) {
    return typeof value === 'string';
}
function only(value, is) {
    return is(value) ? value : undefined;
}

;// CONCATENATED MODULE: ./src/review/diff/hunks.ts



const CONTEXT_LINES = 3;
const CONTEXT_WIDTH = 200;
/** The diff of one object, with no hidden characters. Each line starts with `@@`, `-`, `+`, `!` or a space. */
function diffLines({ before, after }, captionOf) {
    const lines = compareObjects(before, after);
    if (before === undefined || after === undefined)
        return lines.map(format);
    return hunksOf(lines, captionOf).flatMap(({ first, last, caption }) => {
        if (caption === false)
            return [];
        const place = (0,wording/* visible */.RK)((0,wording/* clip */.$Q)((0,field_paths/* formatPath */.jV)(lines[first]?.within ?? []), CONTEXT_WIDTH)) || 'top level';
        return [
            `@@ ${place} @@${caption && ` ${(0,wording/* oneLine */.TN)(caption)}`}`,
            ...lines.slice(contextEdge(lines, first, -1), contextEdge(lines, last, 1) + 1).map(format),
        ];
    });
}
/** Groups changed lines from the last up: the line `labels:` of a new map takes the caption of the label below. */
function hunksOf(lines, captionOf) {
    const hunks = [];
    for (let index = lines.length - 1; index >= 0; index--) {
        const line = lines[index];
        if (line === undefined || line.sign === ' ')
            continue;
        const next = hunks.at(-1);
        const caption = captionOf?.(line.path) ?? next?.caption ?? '';
        const joins = next?.caption === caption && next.first - index <= 2 * CONTEXT_LINES + 1;
        if (joins)
            next.first = index;
        else
            hunks.push({ first: index, last: index, caption });
    }
    return hunks.reverse();
}
/** The last line of context in `direction`. It stays in the map, list or text that the hunk's header names. */
function contextEdge(lines, changed, direction) {
    const depth = lines[changed]?.within.length ?? 0;
    for (let distance = 1; distance <= CONTEXT_LINES; distance++) {
        const index = changed + direction * distance;
        const line = lines[index];
        if (line?.sign !== ' ')
            return index - direction;
        if (line.within.length < depth)
            return direction < 0 ? index : index - 1;
    }
    return changed + direction * CONTEXT_LINES;
}
function format({ sign, text }) {
    return `${sign} ${(0,wording/* visible */.RK)(sign === ' ' ? (0,wording/* clip */.$Q)(text, CONTEXT_WIDTH) : text)}`;
}


/***/ }),

/***/ 502:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   Mz: () => (/* binding */ containersOf),
/* harmony export */   VK: () => (/* binding */ shortDigest),
/* harmony export */   n8: () => (/* binding */ imageChanges)
/* harmony export */ });
/* harmony import */ var _core_json_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(86153);
/* harmony import */ var _core_wording_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(37711);


const POD_SPECS = [['spec'], ['spec', 'template', 'spec'], ['spec', 'jobTemplate', 'spec', 'template', 'spec']];
/** Two image names that are longer than this would not fit in one phrase. */
const MAX_NAME_LENGTH = 60;
/** The digits of a digest, of which the first twelve are kept: `sha256:9f86d081884c7d659a2f…` */
const LONG_HEX = /([\da-f]{12})[\da-f]{20,}/g;
function containersOf(object, lists = ['containers', 'initContainers']) {
    return POD_SPECS.flatMap((path) => lists.flatMap((list) => (0,_core_json_js__WEBPACK_IMPORTED_MODULE_0__/* .listAt */ .gT)(object, ...path, list)));
}
/** `1.4 → 1.5` if only the tag changes. A long name gets a phrase apart from its tag, so that neither is cut off. */
function imageChanges(before, after) {
    const [old, now] = [splitImage(before), splitImage(after)];
    const versions = arrow(old.version || 'untagged', now.version || 'untagged');
    if (old.repository === now.repository && old.version !== '' && now.version !== '')
        return [versions];
    if ([before, after].every((image) => shortDigest(image).length <= MAX_NAME_LENGTH))
        return [arrow(before, after)];
    return [
        ...(old.version === now.version ? [] : [versions]),
        ...(old.repository === now.repository ? [] : [`repository ${repositoryChange(old.repository, now.repository)}`]),
    ];
}
function shortDigest(image) {
    return image.replace(LONG_HEX, '$1…');
}
function arrow(before, after) {
    const short = [before, after].map(shortDigest);
    return (short[0] === short[1] ? [before, after] : short).join(' → ');
}
/** `old → new`. Long names are shown from the path segment where they begin to differ. */
function repositoryChange(before, after) {
    let shared = 0;
    while (before[shared] === after[shared])
        shared++;
    const start = Math.max(before.length, after.length) <= MAX_NAME_LENGTH ? 0 : before.lastIndexOf('/', shared) + 1;
    return [before, after].map((name) => (0,_core_wording_js__WEBPACK_IMPORTED_MODULE_1__/* .excerptOf */ .zU)(name, start, start + MAX_NAME_LENGTH)).join(' → ');
}
function splitImage(image) {
    const nameStart = image.lastIndexOf('/') + 1;
    const offset = image.slice(nameStart).search(/[:@]/);
    const end = offset < 0 ? image.length : nameStart + offset;
    return { repository: image.slice(0, end), version: image.slice(end + 1) };
}


/***/ }),

/***/ 28927:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   Bv: () => (/* binding */ inlineYaml),
/* harmony export */   So: () => (/* binding */ isMasked),
/* harmony export */   Te: () => (/* binding */ showDifference),
/* harmony export */   VN: () => (/* binding */ blockOf),
/* harmony export */   sE: () => (/* binding */ trimCommonEnds)
/* harmony export */ });
/* harmony import */ var _core_json_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(86153);
/* harmony import */ var _core_wording_js__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(37711);
/* harmony import */ var _secrets_secrets_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(20373);



const LONG_LINE = 200;
const AROUND_CHANGE = 40;
/** Text that YAML would read as another type, or not at all, and text whose white space would not show. */
const NEEDS_QUOTES = [
    /^$|^[\s?:,[\]{}#&*!|>'"%@`]|^-(\s|$)|[\s:]$|: | #|[\t\n\r]| {2}/,
    /^(~|null|true|false|yes|no|on|off|y|n|[-+]?\.(inf|nan))$/i,
    /^[-+]?(\.?\d[\d_]*(\.[\d_]*)?(e[-+]?\d+)?|0[xob][\da-f_]+)$/i,
];
function isMasked(value) {
    return value === _secrets_secrets_js__WEBPACK_IMPORTED_MODULE_0__/* .MASK */ .v5 || value === _secrets_secrets_js__WEBPACK_IMPORTED_MODULE_0__/* .MASK_BEFORE */ .p8 || value === _secrets_secrets_js__WEBPACK_IMPORTED_MODULE_0__/* .MASK_AFTER */ .cb;
}
/** A scalar, or an empty map or list, as YAML: `"1"` and `1` differ. */
function inlineYaml(value) {
    const plain = typeof value === 'string' && (isMasked(value) || !NEEDS_QUOTES.some((pattern) => pattern.test(value)));
    return plain ? value : (0,_core_json_js__WEBPACK_IMPORTED_MODULE_1__/* .canonical */ .$N)(value);
}
/** Text of several lines as a YAML block, whose header tells how the text ends. */
function blockOf(text) {
    if (!text.endsWith('\n'))
        return { header: '|-', lines: text.split('\n') };
    return { header: text.endsWith('\n\n') ? '|+' : '|', lines: text.slice(0, -1).split('\n') };
}
/** Cuts two versions of a long line down to the part that differs, with some context. */
function trimCommonEnds(before, after) {
    const shorter = Math.min(before.length, after.length);
    if (shorter <= LONG_LINE)
        return [before, after];
    let [head, tail] = [0, 0];
    while (head < shorter && before[head] === after[head])
        head++;
    while (head + tail < shorter && before.at(-1 - tail) === after.at(-1 - tail))
        tail++;
    const cut = (text) => (0,_core_wording_js__WEBPACK_IMPORTED_MODULE_2__/* .excerptOf */ .zU)(text, head - AROUND_CHANGE, text.length - tail + AROUND_CHANGE);
    return [cut(before), cut(after)];
}
/** Makes the difference between removed and added lines visible: shows changed white space, and cuts long lines. */
function showDifference(removed, added) {
    const squeezed = (line) => line.replace(/[ \t]/g, '');
    const reveal = (lines, others) => {
        const otherLines = new Set(others.map(squeezed));
        return lines.map((line) => otherLines.has(squeezed(line)) ? line.replaceAll(' ', '·').replaceAll('\t', '⇥') : line);
    };
    const [before, after] = [reveal(removed, added), reveal(added, removed)];
    if (before.length !== after.length)
        return [before, after];
    const pairs = before.map((line, index) => trimCommonEnds(line, after[index] ?? ''));
    return [pairs.map(([line]) => line), pairs.map(([, line]) => line)];
}


/***/ }),

/***/ 54813:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   o: () => (/* binding */ driftUnknown)
/* harmony export */ });
/** Makes a notice of a problem with the base commit: the diff against the cluster is right without it. */
function driftUnknown(cause) {
    return { ...cause, message: `Drift is not told apart from the change. ${cause.message}`, severity: 'notice' };
}


/***/ }),

/***/ 23564:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   d: () => (/* binding */ withoutAdvice)
/* harmony export */ });
/** The context for work whose advice is not the user's to act on. */
function withoutAdvice(context) {
    return { ...context, warn: () => { } };
}


/***/ }),

/***/ 49734:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   Dz: () => (/* binding */ hideMovedVariables),
/* harmony export */   Lr: () => (/* binding */ hideSecretData),
/* harmony export */   M7: () => (/* binding */ hideCopies)
/* harmony export */ });
/* harmony import */ var _core_json_js__WEBPACK_IMPORTED_MODULE_3__ = __nccwpck_require__(86153);
/* harmony import */ var _kubernetes_kinds_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(11955);
/* harmony import */ var _kubernetes_lists_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(60757);
/* harmony import */ var _secrets_js__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(20373);




// Hides values by their place and not by their text: a live object may hold secrets that this run does not know.
/** `{"apiVersion":"v1",`, or the lines of the same in YAML. */
const SERIALIZED_OBJECT = /"(?:apiVersion|spec|data|stringData)" ?:|^(?:spec|data|stringData):/m;
/** Base64 of gzip or zip, in which Rancher and Banzai Cloud's operators keep their copies. */
const COMPRESSED = /^(?:H4sI|UEsD)[A-Za-z\d+/]{40}/;
/** Base64 of anything long enough to be a copy, and too long for a checksum. */
const ENCODED = /^[A-Za-z\d+/]{130}/;
/** Other tools keep a copy of an object in one of its annotations, such as `kapp.k14s.io/original`. */
function hideCopies(shown, { object, other, mark }) {
    const isCopy = (text) => {
        if ((0,_kubernetes_kinds_js__WEBPACK_IMPORTED_MODULE_0__/* .isSecret */ .$f)(object))
            return SERIALIZED_OBJECT.test(text) || COMPRESSED.test(text) || ENCODED.test(text);
        // An annotation that this change sets was written by its author, and the reviewer must see it.
        if (mark !== _secrets_js__WEBPACK_IMPORTED_MODULE_2__/* .MASK_BEFORE */ .p8 && !Object.values(annotationsOf(other)).includes(text))
            return false;
        return COMPRESSED.test(text) || (SERIALIZED_OBJECT.test(text) && text.includes(`"${(0,_core_json_js__WEBPACK_IMPORTED_MODULE_3__/* .textAt */ .$6)(object, 'kind')}"`));
    };
    const copies = Object.entries(annotationsOf(object)).filter(([key, text]) => typeof text === 'string' && Object.hasOwn(annotationsOf(shown), key) && isCopy(text));
    if (copies.length === 0)
        return shown;
    const hidden = copies.map(([key, text]) => [key, ((0,_core_json_js__WEBPACK_IMPORTED_MODULE_3__/* .own */ .ZV)(annotationsOf(other), key) ?? text) === text ? _secrets_js__WEBPACK_IMPORTED_MODULE_2__/* .MASK */ .v5 : mark]);
    const annotations = { ...annotationsOf(shown), ...Object.fromEntries(hidden) };
    return { ...shown, metadata: { ...(0,_core_json_js__WEBPACK_IMPORTED_MODULE_3__/* .objectAt */ .lJ)(shown, 'metadata'), annotations } };
}
function annotationsOf(object) {
    return (0,_core_json_js__WEBPACK_IMPORTED_MODULE_3__/* .objectAt */ .lJ)(object, 'metadata', 'annotations');
}
/** `before`, without the values of the environment variables that `after` may take from a Secret instead. */
function hideMovedVariables(before, after) {
    return (0,_core_json_js__WEBPACK_IMPORTED_MODULE_3__/* .mapValues */ .LG)(before, (value, key) => key === 'env' && Array.isArray(value) ? hideInEnv(value, before, after) : hideBelow(value, (0,_core_json_js__WEBPACK_IMPORTED_MODULE_3__/* .own */ .ZV)(after, key)));
}
function hideBelow(before, after) {
    if ((0,_core_json_js__WEBPACK_IMPORTED_MODULE_3__/* .isObject */ .Gv)(before) && (0,_core_json_js__WEBPACK_IMPORTED_MODULE_3__/* .isObject */ .Gv)(after))
        return hideMovedVariables(before, after);
    if (!Array.isArray(before) || !Array.isArray(after) || !before.some(_core_json_js__WEBPACK_IMPORTED_MODULE_3__/* .isObject */ .Gv))
        return before;
    const counterparts = (0,_kubernetes_lists_js__WEBPACK_IMPORTED_MODULE_1__/* .counterpartsOf */ .KF)(before, after);
    return before.map((item, index) => hideBelow(item, counterparts[index]));
}
function hideInEnv(env, oldContainer, container) {
    const byName = (holder) => new Map((0,_core_json_js__WEBPACK_IMPORTED_MODULE_3__/* .listAt */ .gT)(holder, 'env').map((variable) => [(0,_core_json_js__WEBPACK_IMPORTED_MODULE_3__/* .own */ .ZV)(variable, 'name'), variable]));
    const [old, current] = [byName(oldContainer), byName(container)];
    const isFromSecret = (variable) => (0,_core_json_js__WEBPACK_IMPORTED_MODULE_3__/* .isObject */ .Gv)((0,_core_json_js__WEBPACK_IMPORTED_MODULE_3__/* .own */ .ZV)((0,_core_json_js__WEBPACK_IMPORTED_MODULE_3__/* .own */ .ZV)(variable, 'valueFrom'), 'secretKeyRef'));
    // A variable that is gone may have been renamed, or come with all the keys of a Secret.
    const mayHaveMoved = (0,_core_json_js__WEBPACK_IMPORTED_MODULE_3__/* .listAt */ .gT)(container, 'envFrom').some((source) => (0,_core_json_js__WEBPACK_IMPORTED_MODULE_3__/* .isObject */ .Gv)((0,_core_json_js__WEBPACK_IMPORTED_MODULE_3__/* .own */ .ZV)(source, 'secretRef'))) ||
        [...current].some(([name, variable]) => isFromSecret(variable) && !old.has(name));
    return env.map((variable) => {
        const successor = current.get((0,_core_json_js__WEBPACK_IMPORTED_MODULE_3__/* .own */ .ZV)(variable, 'name'));
        const hasMoved = successor === undefined ? mayHaveMoved : isFromSecret(successor);
        return hasMoved && (0,_core_json_js__WEBPACK_IMPORTED_MODULE_3__/* .isObject */ .Gv)(variable) && variable.value ? { ...variable, value: _secrets_js__WEBPACK_IMPORTED_MODULE_2__/* .MASK_BEFORE */ .p8 } : variable;
    });
}
/** The fields of a Secret that are shown. Any other may be a misspelt `stringData`. */
const OPEN_FIELDS = ['apiVersion', 'kind', 'metadata', 'type', 'immutable'];
/** If the object is a Secret, `shown` with only the keys of its data. */
function hideSecretData(shown, { object, other, mark, maskKey }) {
    if (!(0,_kubernetes_kinds_js__WEBPACK_IMPORTED_MODULE_0__/* .isSecret */ .$f)(object))
        return shown;
    const hide = ([key, value]) => {
        const counterpart = (0,_core_json_js__WEBPACK_IMPORTED_MODULE_3__/* .own */ .ZV)((0,_core_json_js__WEBPACK_IMPORTED_MODULE_3__/* .objectAt */ .lJ)(other, 'data'), key);
        return [maskKey(key), counterpart === undefined || counterpart === value ? _secrets_js__WEBPACK_IMPORTED_MODULE_2__/* .MASK */ .v5 : mark];
    };
    return (0,_core_json_js__WEBPACK_IMPORTED_MODULE_3__/* .mapValues */ .LG)(shown, (value, field) => {
        if (field === 'data' && (0,_core_json_js__WEBPACK_IMPORTED_MODULE_3__/* .isObject */ .Gv)(object.data))
            return Object.fromEntries(Object.entries(object.data).map(hide));
        return value === null || OPEN_FIELDS.includes(field) ? value : _secrets_js__WEBPACK_IMPORTED_MODULE_2__/* .MASK */ .v5;
    });
}


/***/ }),

/***/ 63179:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   V_: () => (/* binding */ ageIdentitiesIn),
/* harmony export */   aO: () => (/* binding */ kubeconfigCredentials),
/* harmony export */   hp: () => (/* binding */ remoteCredentials),
/* harmony export */   x7: () => (/* binding */ isLong)
/* harmony export */ });
/* harmony import */ var _core_json_js__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(86153);
/* harmony import */ var _core_problems_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(68155);
/* harmony import */ var _yaml_read_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(4339);



const CREDENTIAL_FIELDS = ['token', 'password', 'client-key-data', 'client-certificate-data'];
const CREDENTIAL_NAME = /token|secret|password|key(?![-_]?id)/i;
/** A text that is secret only by a guess must be this long, or masking it would blot out ordinary words. */
const MIN_GUESS_LENGTH = 12;
function isLong(text) {
    return text.length >= MIN_GUESS_LENGTH;
}
/** What is secret in the text of a kubeconfig, even of one that cannot be parsed. */
function kubeconfigCredentials(text) {
    const config = (0,_core_problems_js__WEBPACK_IMPORTED_MODULE_0__/* .unlessUserError */ .ku)(() => (0,_core_json_js__WEBPACK_IMPORTED_MODULE_2__/* .toJson */ .aB)((0,_yaml_read_js__WEBPACK_IMPORTED_MODULE_1__/* .readYaml */ .gM)(text, { file: 'kubeconfig' }).value));
    if (config === undefined) {
        const lines = text.split('\n').filter((line) => CREDENTIAL_NAME.test(line));
        return lines.map((line) => line.slice(line.indexOf(':') + 1).replace(/["',\s]/g, '')).filter(isLong);
    }
    const addresses = (0,_core_json_js__WEBPACK_IMPORTED_MODULE_2__/* .listAt */ .gT)(config, 'clusters').flatMap((entry) => ['server', 'proxy-url'].map((field) => (0,_core_json_js__WEBPACK_IMPORTED_MODULE_2__/* .textAt */ .$6)(entry, 'cluster', field) ?? ''));
    return [
        ...(0,_core_json_js__WEBPACK_IMPORTED_MODULE_2__/* .listAt */ .gT)(config, 'users').flatMap((entry) => userCredentials((0,_core_json_js__WEBPACK_IMPORTED_MODULE_2__/* .dig */ .rO)(entry, 'user'))),
        ...addresses.map((address) => (URL.canParse(address) ? new URL(address).password : '')),
    ];
}
function userCredentials(user) {
    const args = (0,_core_json_js__WEBPACK_IMPORTED_MODULE_2__/* .listAt */ .gT)(user, 'exec', 'args').map(String);
    const settings = [
        ...Object.entries((0,_core_json_js__WEBPACK_IMPORTED_MODULE_2__/* .objectAt */ .lJ)(user, 'auth-provider', 'config')),
        ...(0,_core_json_js__WEBPACK_IMPORTED_MODULE_2__/* .listAt */ .gT)(user, 'exec', 'env').map((entry) => [(0,_core_json_js__WEBPACK_IMPORTED_MODULE_2__/* .dig */ .rO)(entry, 'name'), (0,_core_json_js__WEBPACK_IMPORTED_MODULE_2__/* .dig */ .rO)(entry, 'value')]),
        ...args.flatMap((arg, index) => {
            const [, flag, attached] = /^(--[\w-]+)(?:=(.*))?$/s.exec(arg) ?? [];
            return flag === undefined ? [] : [[flag, attached ?? args[index + 1]?.replace(/^-.*/s, '')]];
        }),
    ].map(([name, value]) => [name, value]);
    const guessed = settings
        .filter(([name]) => CREDENTIAL_NAME.test(String(name)))
        .map(([, value]) => String(value ?? ''));
    // The runner decodes nothing, so the lines of the key need masks of their own.
    const keyLines = Buffer.from((0,_core_json_js__WEBPACK_IMPORTED_MODULE_2__/* .textAt */ .$6)(user, 'client-key-data') ?? '', 'base64')
        .toString()
        .split(/\r?\n/)
        .filter((line) => /^[\w+/=]+$/.test(line));
    return [...CREDENTIAL_FIELDS.map((field) => (0,_core_json_js__WEBPACK_IMPORTED_MODULE_2__/* .textAt */ .$6)(user, field) ?? ''), ...[...guessed, ...keyLines].filter(isLong)];
}
/** `AGE-SECRET-KEY-1…`, `AGE-SECRET-KEY-PQ-1…`, or a plugin's `AGE-PLUGIN-YUBIKEY-1…`. */
const IDENTITY = /AGE-(?:SECRET-KEY|PLUGIN)-[A-Z\d-]+/gi;
/** `# AGE-SECRET-KEY-1…` */
const COMMENTED_OUT = /^\s*#\s*AGE-\S+/gim;
/** The age identities in a key file, however it was saved or pasted: with comments, quotes, or folded into one line. */
function ageIdentitiesIn(text) {
    return (text.replace(COMMENTED_OUT, '').match(IDENTITY) ?? []).map((identity) => identity.toUpperCase());
}
/** The credentials in a line of `remote-auth`. It is lenient, since a line that will be refused still holds one. */
function remoteCredentials(line) {
    const credential = line.slice(line.indexOf('=') + 1).trim();
    const value = credential.slice(credential.indexOf(':') + 1).trim();
    if (/^basic\s/i.test(credential))
        return [value, Buffer.from(credential.slice(6).trim()).toString('base64')];
    return [value.replace(/^(bearer|basic|token)(\s+|$)/i, '')];
}


/***/ }),

/***/ 3341:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   K: () => (/* binding */ MIN_SUBSTRING_LENGTH),
/* harmony export */   v: () => (/* binding */ Finder)
/* harmony export */ });
/* harmony import */ var _spans_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(43412);

/** Shorter texts are found as whole words only: "1" must not blot out part of every number. */
const MIN_SUBSTRING_LENGTH = 4;
const WORD_CHARACTER = /[\p{L}\p{N}]/u;
/** Finds any of a growing number of texts in one pass, however many there are and however alike they start. */
class Finder {
    reaches = new Map();
    /** The lengths of the texts, by their first characters. */
    lengths = new Map();
    /** Marks the pairs of characters with which a text starts. This table alone rules out most positions. */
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

/***/ 32747:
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
/* harmony import */ var _finder_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(3341);

// Tells the texts that any manifest may have by chance from those that can only be credentials.
/** `password`, `api_key`, `authToken` */
const SECRET_KEY = /pass|pwd|secret|token|key|credential|auth|^pin$/i;
/** `token_file` and `authType` describe a credential, and do not hold one. */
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
/** Six consonants in a row: random letters have such runs, as in `qzxkvbt`, and words do not. */
const UNPRONOUNCEABLE = /[^aeiouy]{6}/i;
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
    return tokens.every((token) => SHORT_CODE.test(token) || (WORD.test(token) && !UNPRONOUNCEABLE.test(token)));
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

/***/ 20373:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {


// EXPORTS
__nccwpck_require__.d(__webpack_exports__, {
  v5: () => (/* binding */ MASK),
  cb: () => (/* binding */ MASK_AFTER),
  p8: () => (/* binding */ MASK_BEFORE),
  Sb: () => (/* binding */ Secrets)
});

// EXTERNAL MODULE: ./src/core/json.ts
var json = __nccwpck_require__(86153);
;// CONCATENATED MODULE: ./src/secrets/fields.ts

/** A field of an object, with the secret fields at and below it. */
class FieldNode {
    children = new Map();
    spansByText = new Map();
    isSecret = false;
    /** A list's item is found by its name if it has one, because the server may insert items and shift the indexes. */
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
        this.byObject.set(kindAndName(object), root);
        for (const field of fields)
            root.add(object, field);
    }
    of(object) {
        return this.byObject.get(kindAndName(object));
    }
}
function kindAndName(object) {
    return `${(0,json/* textAt */.$6)(object, 'kind')}/${(0,json/* textAt */.$6)(object, 'metadata', 'generateName') || (0,json/* textAt */.$6)(object, 'metadata', 'name')}`;
}
function labelOf(step, value) {
    return typeof step === 'string' ? step : ((0,json/* textAt */.$6)(value, 'name') ?? String(step));
}

// EXTERNAL MODULE: ./src/secrets/finder.ts
var finder = __nccwpck_require__(3341);
// EXTERNAL MODULE: ./src/secrets/ordinary.ts
var ordinary = __nccwpck_require__(32747);
// EXTERNAL MODULE: ./src/secrets/spans.ts
var spans = __nccwpck_require__(43412);
// EXTERNAL MODULE: ./src/secrets/spellings.ts
var spellings = __nccwpck_require__(90218);
;// CONCATENATED MODULE: ./src/secrets/text-index.ts



// The digest masks every text that is found here, and users store digests, so this index must never find more or fewer.
// A better search belongs among the respellings in secrets.ts.
/**
 * Derivations come in the order of their making, so two passes usually settle them. A chain that was made backwards
 * needs a pass for each link. Beyond this many, all that is left counts as secret.
 */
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
        for (const spelling of (0,spellings/* withinBase64 */.pi)(secret.text))
            this.spellings.add(spelling, secret.reach);
    }
    /** Returns undefined for a text that is blank, or already known with at least this reach. */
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
        for (const spelling of [trimmed, ...(0,spellings/* encodingsOf */.a_)(text)])
            this.spellings.add(spelling, reach);
        for (const part of (0,spellings/* partsOf */.CI)(trimmed, { credentialsOnly: secret.parts === 'credentials' })) {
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

;// CONCATENATED MODULE: ./src/secrets/secrets.ts






const MASK = '***';
/** The two sides of a secret that changes. */
const MASK_BEFORE = `${MASK} (before)`;
const MASK_AFTER = `${MASK} (after)`;
/**
 * The secrets of a run. Each is known in two ways: by its text, which is all that a message offers, and by the fields
 * of the objects into which it was printed. docs/masking.md gives the whole picture.
 */
class Secrets {
    family;
    /** The secret values of templates, and the texts that were made of them. */
    lineage = new Lineage();
    fields = new SecretFields();
    texts = [];
    derivations = [];
    ordinary = new Set();
    index = new TextIndex(this.texts, this.derivations, this.ordinary);
    /** Spellings that only masking looks for. The digest does not depend on them, so any release may add to them. */
    respellings = new finder/* Finder */.v();
    /** The secrets of one invocation are a `family`, and each member masks those of all. */
    constructor(family = []) {
        this.family = family;
        family.push(this);
    }
    /** Gives a run secrets of its own, so that its digest does not depend on the other runs. */
    forRun() {
        return new Secrets(this.family);
    }
    add(text, { reach = spans/* Reach */.Ex.everywhere, parts = 'all' } = {}) {
        this.texts.push({ text, reach, parts });
        for (const spelling of (0,spellings/* escapedInQuery */.xz)(text))
            this.respellings.add(spelling, reach);
    }
    /** Masks a text that was seen to be made of a secret. The digest is not affected. */
    addRespelling(text, reach) {
        if (!(0,ordinary/* isTrivial */.Cn)(text.trim()))
            this.respellings.add(text.trim(), reach);
    }
    /** Adds a secret that templates can print, so that its prints are followed too. */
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
        return this.finders().some((finder) => finder.findsIn(text, reach));
    }
    /** Where secrets that have at least this reach stand in `text`. */
    find(text, reach) {
        return this.finders().flatMap((finder) => [...finder.matches(text, reach)]);
    }
    /** Masks a message or a line of a log. */
    mask(text, mark = MASK) {
        return (0,spans/* replaceSpans */.Gg)(text, this.find(text, spans/* Reach */.Ex.messages), mark);
    }
    /** Masks a part of an object, such as its name or a field's path. Secrets that are ordinary words stay readable. */
    maskCredentials(text) {
        return (0,spans/* replaceSpans */.Gg)(text, this.find(text, spans/* Reach */.Ex.everywhere), MASK);
    }
    /** Users store digests, so this search never changes, and knows only this run's secrets. */
    maskForDigest(text) {
        return (0,spans/* replaceSpans */.Gg)(text, [...this.index.finder().matches(text, spans/* Reach */.Ex.messages)], MASK);
    }
    finders() {
        return this.family.flatMap(({ index, respellings }) => [index.finder(), respellings]);
    }
}
/** Records the secret values, and for each text made of them its direct inputs. Texts are compared whole. */
class Lineage {
    parents = new Map();
    get hasRoots() {
        return this.parents.size > 0;
    }
    /** Adds a secret value, and returns whether it is new. */
    addRoot(text) {
        if (text === '' || this.parentsOf(text)?.length === 0)
            return false;
        this.parents.set(text, []);
        return true;
    }
    /** Only the first derivation of a text is kept, so that no text becomes its own ancestor. */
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
        return this.hasRoots && this.parents.has(text);
    }
    /** An empty list for a secret value itself, and undefined for a text that is no secret. */
    parentsOf(text) {
        return this.parents.get(text);
    }
}


/***/ }),

/***/ 43412:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   DH: () => (/* binding */ findIndented),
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
/** Replaces each span with `mark`, or with what `mark` makes of its text. Overlapping spans are replaced as one. */
function replaceSpans(text, spans, mark) {
    const merged = [];
    for (const [start, end] of spans.toSorted(([a], [b]) => a - b)) {
        const last = merged.at(-1);
        if (last !== undefined && start < last[1])
            last[1] = Math.max(last[1], end);
        else
            merged.push([start, end]);
    }
    const pieces = merged.map(([start, end], index) => {
        const replacement = typeof mark === 'string' ? mark : mark(text.slice(start, end));
        return text.slice(merged[index - 1]?.[1] ?? 0, start) + replacement;
    });
    return pieces.join('') + text.slice(merged.at(-1)?.[1] ?? 0);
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
/** Where `wanted` stands in `text`, with its later lines all moved to the right by any one number of spaces. */
function findIndented(text, wanted) {
    const [first = '', ...rest] = wanted.split('\n');
    const opening = rest.length === 0 ? first : `${first}\n`;
    const spans = [];
    for (let start = text.indexOf(opening); start >= 0;) {
        const end = endOfLines(text, start + first.length, rest);
        if (end !== undefined)
            spans.push([start, end]);
        start = text.indexOf(opening, Math.max(start + 1, end ?? 0));
    }
    return spans;
}
/** `start` is at the line break before the first of `lines`. */
function endOfLines(text, start, lines) {
    let offset = start;
    let added;
    for (const [index, line] of lines.entries()) {
        if (text[offset++] !== '\n')
            return undefined;
        if (line === '' && index === lines.length - 1)
            break;
        const spaces = spacesAt(text, offset);
        // An empty line may or may not have been indented.
        if (line === '')
            offset += spaces;
        else {
            added ??= spaces - spacesAt(line, 0);
            if (added < 0 || spaces < added || !text.startsWith(line, offset + added))
                return undefined;
            offset += added + line.length;
        }
    }
    return offset;
}
function spacesAt(text, start) {
    let end = start;
    while (text[end] === ' ')
        end++;
    return end - start;
}


/***/ }),

/***/ 90218:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   CI: () => (/* binding */ partsOf),
/* harmony export */   a_: () => (/* binding */ encodingsOf),
/* harmony export */   pi: () => (/* binding */ withinBase64),
/* harmony export */   r6: () => (/* binding */ respellings),
/* harmony export */   xz: () => (/* binding */ escapedInQuery)
/* harmony export */ });
/* harmony import */ var _core_bytes_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(79596);
/* harmony import */ var _core_json_js__WEBPACK_IMPORTED_MODULE_3__ = __nccwpck_require__(86153);
/* harmony import */ var _finder_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(3341);
/* harmony import */ var _ordinary_js__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(32747);




// The other texts that give a secret away.
/** Shorter lines are not matched by themselves: "}" and "- name:" stand everywhere. */
const MIN_LINE_LENGTH = 8;
const MAX_QUERY_LENGTH = 1000;
/** `host: db`, `export HOST=db`, `"host":"db"`, but not a line of base64 that ends in `==`. */
const SETTING = /^(?:- |export )?"?([\w.-]+)"?(?::$|: +|(?<="):| *= *(?=[^=]))(.*)$/;
/** `"id":"x9"` */
const JSON_FIELD = /"[\w.-]+" ?: ?"[^"]*"/g;
/** `://app:hunter2@` */
const URL_PASSWORD = /:\/\/[^\s/:@]*:([^\s/@]+)@/g;
/** How kubectl, the API server and URLs spell a text when they quote it. */
function encodingsOf(secret) {
    const trimmed = secret.trim();
    if (trimmed.length < _finder_js__WEBPACK_IMPORTED_MODULE_1__/* .MIN_SUBSTRING_LENGTH */ .K)
        return [];
    const bytes = (0,_core_bytes_js__WEBPACK_IMPORTED_MODULE_0__/* .toBytes */ .ZJ)(secret);
    if (/^[\w.-]+$/.test(trimmed))
        return [bytes.toString('base64')];
    const json = JSON.stringify(trimmed).slice(1, -1);
    const goJson = json.replace(/[<>&]/g, (character) => `\\u00${character.charCodeAt(0).toString(16)}`);
    const twice = [json, goJson].map((once) => JSON.stringify(once).slice(1, -1));
    return [bytes.toString('base64'), json, goJson, ...twice, encodeURIComponent(bytes.toString().trim())];
}
/** The secret as it appears inside the base64 of a longer text, such as `user:password`, at each of three offsets. */
function withinBase64(secret) {
    const bytes = (0,_core_bytes_js__WEBPACK_IMPORTED_MODULE_0__/* .toBytes */ .ZJ)(secret.trim());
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
        return texts.map((text) => ({ text, isOrdinary: (0,_ordinary_js__WEBPACK_IMPORTED_MODULE_2__/* .isOrdinaryLine */ .Hx)(line.trim()) && !line.includes('@') }));
    });
    const passwords = secret.includes('@') ? Array.from(secret.matchAll(URL_PASSWORD), ([, found = '']) => found) : [];
    const telling = passwords.filter((password) => isTelling(password) && !(0,_ordinary_js__WEBPACK_IMPORTED_MODULE_2__/* .isPlainName */ .sh)(password));
    return [...parts, ...telling.map((text) => ({ text, isOrdinary: false }))];
}
function partsOfLine(line, credentialsOnly) {
    const [, key, written = ''] = SETTING.exec(line) ?? [];
    if (key === undefined) {
        const item = line.replace(/^- /, '');
        const isListedName = credentialsOnly && item !== line && (0,_ordinary_js__WEBPACK_IMPORTED_MODULE_2__/* .isPlainName */ .sh)(item);
        return isTelling(item) && !isListedName ? [item] : [];
    }
    const value = written.replace(/^["']|["']?,?$/g, '');
    if (value === '' || (0,_ordinary_js__WEBPACK_IMPORTED_MODULE_2__/* .isPublicSetting */ .oH)(key, value))
        return [];
    // `key: instance` in a label selector is no credential.
    if ((0,_ordinary_js__WEBPACK_IMPORTED_MODULE_2__/* .isSecretKey */ .uE)(key) && !(key === 'key' && (0,_ordinary_js__WEBPACK_IMPORTED_MODULE_2__/* .isPlainName */ .sh)(value))) {
        // `auth: basic` and `token_ttl: 3600` must not blot out that word or number everywhere.
        const shortest = credentialsOnly ? MIN_LINE_LENGTH : _finder_js__WEBPACK_IMPORTED_MODULE_1__/* .MIN_SUBSTRING_LENGTH */ .K;
        return value.length < shortest ? [line] : [line, value];
    }
    if (credentialsOnly)
        return isTelling(value) ? [line] : [];
    return isTelling(value) ? [line, value] : [line];
}
function isTelling(text) {
    return text.length >= MIN_LINE_LENGTH && !(0,_ordinary_js__WEBPACK_IMPORTED_MODULE_2__/* .isCommonWord */ .ei)(text);
}
/** The secret as Go's `urlquery` escapes it, which differs from JavaScript. The digest does not search for this. */
function escapedInQuery(secret) {
    if (secret.length > MAX_QUERY_LENGTH || !/[!'()* ]/.test(secret.trim()))
        return [];
    const escape = (character) => `%${character.charCodeAt(0).toString(16).toUpperCase()}`;
    const escaped = encodeURIComponent((0,_core_bytes_js__WEBPACK_IMPORTED_MODULE_0__/* .toBytes */ .ZJ)(secret.trim()).toString()).replace(/[!'()*]/g, escape);
    return [escaped, escaped.replaceAll('%20', '+')];
}
const MAX_VALUE_LENGTH = 1000;
/**
 * Each text among a chart's values that Helm's `toYaml` has spelled in another way, with that spelling: it doubles a
 * single quote, and folds a long line at its spaces. A secret must be masked in that form too.
 */
function respellings(values, output) {
    const texts = new Set((0,_core_json_js__WEBPACK_IMPORTED_MODULE_3__/* .textsIn */ .Ej)((0,_core_json_js__WEBPACK_IMPORTED_MODULE_3__/* .parseJson */ .qF)(values)));
    return [...texts].flatMap((value) => {
        if (value.length > MAX_VALUE_LENGTH || value.includes('\n') || !/\S\s+\S|'/.test(value))
            return [];
        const words = value.trim().split(/\s+/);
        const pattern = words.map((word) => word.replace(/[\\^$.*+?()[\]{}|]/g, '\\$&').replace(/'+/g, "'+")).join('\\s+');
        const found = new Set(output.match(new RegExp(pattern, 'g')));
        return [...found].filter((spelling) => spelling !== value).map((spelling) => [value, spelling]);
    });
}


/***/ }),

/***/ 29544:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   m: () => (/* binding */ Disguise),
/* harmony export */   p: () => (/* binding */ standInFor)
/* harmony export */ });
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(77598);
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__nccwpck_require__.n(node_crypto__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _secrets_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(20373);
/* harmony import */ var _spans_js__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(43412);



/**
 * For each of the two stand-ins, the letters to choose from at each of four positions. Any such group is the base64 of
 * three letters, so the text passes as a name, as a label, as a Secret's data, and through `b64dec`.
 */
const LETTERS = [
    ['ab', 'm', 'dh', 'hijklmno'],
    ['cd', 'n', 'lp', 'pqrstuvw'],
];
const TEXT_LENGTHS = [32, 36];
/** Both ranges are valid as ports. */
const NUMBER_RANGES = [10_000, 20_000];
/** A value of the given type. It follows from `seed`, a ciphertext, and so changes when the encrypted value does. */
function standInFor(type, seed, which) {
    if (type === 'boolean')
        return { type, text: String(which === 0) };
    const hash = (0,node_crypto__WEBPACK_IMPORTED_MODULE_0__.createHash)('sha512').update(seed).digest();
    if (type === 'number')
        return { type, text: String((NUMBER_RANGES[which] ?? 0) + (hash.readUInt32BE() % 10_000)) };
    const letters = Array.from(hash.subarray(0, TEXT_LENGTHS[which]), (byte, index) => {
        const choices = LETTERS[which][index % 4] ?? '';
        return choices.charAt(byte % choices.length);
    });
    return { type: 'text', text: letters.join('') };
}
/** Each character gives way to the next of its class, so that hexadecimal and base64 stay valid. */
const CHARACTER_CLASSES = ['0123456789', 'abcdef', 'ghijklmnopqrstuvwxyz', 'ABCDEF', 'GHIJKLMNOPQRSTUVWXYZ'];
/** Puts stand-ins in the place of the secrets among a chart's values. */
class Disguise {
    findSecrets;
    keepsShape;
    /** The stand-ins that were used. */
    standIns = new _secrets_js__WEBPACK_IMPORTED_MODULE_1__/* .Secrets */ .Sb();
    constructor(findSecrets, 
    /**
     * Keeps length and kinds of characters, for a chart that checks its values. That reveals the secret, so such a
     * stand-in must not reach a digest.
     */
    keepsShape) {
        this.findSecrets = findSecrets;
        this.keepsShape = keepsShape;
    }
    apply(value, path = []) {
        if (Array.isArray(value))
            return value.map((item, index) => this.apply(item, [...path, index]));
        if (value instanceof Map)
            return new Map(Array.from(value, ([key, field]) => [key, this.apply(field, [...path, key])]));
        const text = value === null || typeof value === 'boolean' ? '' : String(value);
        const spans = this.findSecrets(text);
        if (spans.length === 0)
            return value;
        const isText = typeof value === 'string';
        const standInOf = (secret) => {
            const standIn = this.keepsShape ? shifted(secret) : standInFor(isText ? 'text' : 'number', String(path), 0).text;
            this.standIns.add(standIn);
            return standIn;
        };
        return isText ? (0,_spans_js__WEBPACK_IMPORTED_MODULE_2__/* .replaceSpans */ .Gg)(text, spans, standInOf) : Number(standInOf(text));
    }
}
function shifted(text) {
    return text.replace(/[a-z\d]/gi, (character) => {
        const alike = CHARACTER_CLASSES.find((members) => members.includes(character)) ?? '';
        return alike.charAt((alike.indexOf(character) + 1) % alike.length);
    });
}


/***/ }),

/***/ 90179:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {


// EXPORTS
__nccwpck_require__.d(__webpack_exports__, {
  m: () => (/* binding */ Disk),
  _: () => (/* binding */ pathInside)
});

// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __nccwpck_require__(73024);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __nccwpck_require__(76760);
// EXTERNAL MODULE: ./src/core/limits.ts
var limits = __nccwpck_require__(36419);
// EXTERNAL MODULE: ./src/core/problems.ts
var problems = __nccwpck_require__(68155);
// EXTERNAL MODULE: ./src/core/suggest.ts
var suggest = __nccwpck_require__(32085);
// EXTERNAL MODULE: ./src/sources/model.ts
var model = __nccwpck_require__(35327);
;// CONCATENATED MODULE: ./src/sources/stream.ts



/** Reads standard input, or the pipe that a shell's `<(command)` gives, to its end. */
function readStream(path, inherited) {
    // Standard input may be a socket, which cannot be opened by name.
    const descriptor = inherited === 0 ? 0 : (0,external_node_fs_.openSync)(path, 'r');
    const bytes = Buffer.allocUnsafe(limits/* LIMITS */.b.fileBytes + 1);
    try {
        for (let length = 0; length < bytes.length;) {
            const count = readWhenReady(descriptor, bytes.subarray(length));
            if (count === 0)
                return bytes.subarray(0, length);
            length += count;
        }
        throw (0,model/* tooLarge */.g)(path);
    }
    finally {
        if (descriptor !== 0)
            (0,external_node_fs_.closeSync)(descriptor);
    }
}
function readWhenReady(descriptor, into) {
    for (;;) {
        try {
            return (0,external_node_fs_.readSync)(descriptor, into);
        }
        catch (error) {
            if (error.code !== 'EAGAIN')
                throw error;
            Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 10);
        }
    }
}

;// CONCATENATED MODULE: ./src/sources/disk.ts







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
/** `path` from `folder`, or undefined when it lies outside. */
function pathInside(folder, path) {
    // This is the common case, and `relative` is slow.
    if (path.startsWith(folder + external_node_path_.sep))
        return path.slice(folder.length + 1);
    const inner = (0,external_node_path_.relative)(folder, path);
    return inner === '..' || inner.startsWith(`..${external_node_path_.sep}`) || (0,external_node_path_.isAbsolute)(inner) ? undefined : inner;
}
/** Reads every local file, under restricted mode and the size limit. Paths are absolute and normalised. */
class Disk {
    options;
    streams;
    files = new Map();
    workspaces;
    bounds;
    hints = 0;
    constructor(options, streams = new Map()) {
        this.options = options;
        this.streams = streams;
        const { workspace, commitCopy, restricted } = options;
        this.workspaces = commitCopy ? [workspace, commitCopy.originalWorkspace] : [workspace];
        this.bounds = restricted ? this.workspaces.flatMap((folder) => [folder, external_node_fs_.realpathSync.native(folder)]) : [];
    }
    /** How messages name a path. */
    nameOf(path) {
        for (const workspace of this.workspaces) {
            const inner = pathInside(workspace, path);
            if (inner !== undefined)
                return inner.replaceAll(external_node_path_.sep, '/') || '.';
        }
        return this.options.commitCopy?.originalOf(path) ?? path;
    }
    /** Undefined when the path does not exist. */
    entryType(path) {
        const stats = this.inspect(path)?.stats;
        return stats && (stats.isDirectory() ? 'folder' : 'file');
    }
    list(folder) {
        const found = this.inspect(folder);
        return found ? this.attempt(folder, () => (0,external_node_fs_.readdirSync)(found.actual, { withFileTypes: true })) : [];
    }
    read(path) {
        const file = this.files.get(path) ?? {
            name: (0,external_node_path_.basename)(path),
            at: { file: this.nameOf(path) },
            bytes: this.readBytes(path),
        };
        this.files.set(path, file);
        return file;
    }
    /** Reads a file that the cluster file names, from its `folder`. A fault points to that place. */
    readPlace(folder, { text, at }) {
        const read = () => this.read((0,external_node_path_.resolve)(folder, text));
        return (0,problems/* changingProblems */.s6)(read, (problem) => ({ ...problem, at: problem.at ?? at }));
    }
    /** Those of the files read so far that have CRLF line ends, in the order of reading. */
    get filesWithCrlf() {
        return Array.from(this.files, ([path, file]) => ({ path, file })).filter(({ file }) => file.bytes.includes('\r\n'));
    }
    missing(path, what) {
        // A folder that we may not look into gives no hint.
        const entries = this.hints++ < MAX_HINTS ? (0,problems/* unlessUserError */.ku)(() => this.list((0,external_node_path_.dirname)(path))) : undefined;
        const neighbours = (entries ?? []).map(({ name }) => name);
        return new model/* MissingFileError */.H(`No such ${what}: ${this.nameOf(path)}`, {
            hint: (0,suggest/* didYouMean */.a)((0,external_node_path_.basename)(path), neighbours),
        });
    }
    readBytes(path) {
        const name = this.nameOf(path);
        const stream = STREAM.exec(path);
        if (stream !== null && !this.options.restricted) {
            const descriptor = Number(stream[1] ?? 0);
            const bytes = this.streams.get(descriptor) ?? this.attempt(path, () => readStream(path, descriptor));
            this.streams.set(descriptor, bytes);
            return bytes;
        }
        const found = this.inspect(path);
        if (found === undefined)
            throw this.missing(path, 'file');
        const { stats, actual } = found;
        if (stats.isDirectory())
            throw new problems/* UserError */.yo(`${name} is a folder, where a file is needed`);
        // A pipe or a device might never end.
        if (!stats.isFile() && path !== '/dev/null')
            throw new problems/* UserError */.yo(`${name} is a pipe, socket or device, not a file`);
        if (stats.size > limits/* LIMITS */.b.fileBytes)
            throw (0,model/* tooLarge */.g)(name);
        return this.attempt(path, () => (0,external_node_fs_.readFileSync)(actual));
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
                this.checkBounds(path, external_node_fs_.realpathSync.native(actual));
            return stats && { actual, stats };
        });
    }
    checkBounds(path, reached) {
        const inner = this.bounds.map((folder) => pathInside(folder, reached)).find((each) => each !== undefined);
        if (inner !== undefined && !inner.split(external_node_path_.sep).some((part) => GIT_FOLDER.test(part)))
            return;
        const fault = inner === undefined ? 'outside the workspace' : 'inside .git';
        const how = reached === path ? 'is' : 'leads through a symbolic link to a place';
        throw new problems/* UserError */.yo(`${this.nameOf(path)} ${how} ${fault}, which restricted mode does not allow`);
    }
    attempt(path, work) {
        try {
            return work();
        }
        catch (error) {
            const { code } = error;
            if (code === undefined)
                throw error;
            throw new problems/* UserError */.yo(`Cannot read ${this.nameOf(path)}: ${REASONS[code] ?? code}`);
        }
    }
}
function statIfThere(path) {
    try {
        return (0,external_node_fs_.statSync)(path, { throwIfNoEntry: false });
    }
    catch (error) {
        if (error.code === 'ENOTDIR')
            return undefined;
        throw error;
    }
}


/***/ }),

/***/ 35992:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   Ct: () => (/* binding */ KUSTOMIZATION_FILES),
/* harmony export */   Fl: () => (/* binding */ isTemplate),
/* harmony export */   IS: () => (/* binding */ hasTemplateExtension),
/* harmony export */   Sj: () => (/* binding */ classifyFiles),
/* harmony export */   Yc: () => (/* binding */ DEFAULT_FILES),
/* harmony export */   _F: () => (/* binding */ pinnedBytes),
/* harmony export */   _p: () => (/* binding */ packageHint)
/* harmony export */ });
/* harmony import */ var _core_text_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(72020);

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
/** Splits a folder's files into templates, in the given order, and default files. Warns of misnamed files. */
function classifyFiles(files, { engine, atOf, read, warn }) {
    for (const file of files) {
        const warning = misnamedWarning(file.name);
        if (warning !== undefined)
            warn({ ...warning, at: atOf(file) });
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
/** With `engine: none` there are no values, and a published folder may well call a manifest default.yaml. */
function isManifest({ bytes, at }) {
    return /\bapiVersion"?:/.test((0,_core_text_js__WEBPACK_IMPORTED_MODULE_0__/* .decodeText */ .g7)(bytes, at));
}
/** The hint for a file that marks its folder as a chart or a kustomization, and undefined for any other. */
function packageHint(name) {
    if (name === 'Chart.yaml')
        return 'If the folder is a Helm chart, name it in the set as "helm: { chart: FOLDER }".';
    if (!KUSTOMIZATION_FILES.includes(name))
        return undefined;
    return 'If the folder is a kustomization, give its set "engine: kustomize".';
}
/** What a set's `hash` covers of one file: its path, its length and its bytes. */
function pinnedBytes({ path, bytes }) {
    return [Buffer.from(`${path}\0${bytes.length}\0`), bytes];
}
function misnamedWarning(name) {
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

/***/ 35327:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   H: () => (/* binding */ MissingFileError),
/* harmony export */   g: () => (/* binding */ tooLarge)
/* harmony export */ });
/* harmony import */ var _core_limits_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(36419);
/* harmony import */ var _core_problems_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(68155);


/** A file that is absent, as against one that cannot or may not be read. */
class MissingFileError extends _core_problems_js__WEBPACK_IMPORTED_MODULE_1__/* .UserError */ .yo {
}
function tooLarge(name) {
    return new _core_problems_js__WEBPACK_IMPORTED_MODULE_1__/* .UserError */ .yo(`${name} exceeds the limit of ${_core_limits_js__WEBPACK_IMPORTED_MODULE_0__/* .LIMITS */ .b.fileBytes / _core_limits_js__WEBPACK_IMPORTED_MODULE_0__/* .MIB */ .D} MiB for a file`);
}


/***/ }),

/***/ 37475:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   U9: () => (/* binding */ isLoopback),
/* harmony export */   vs: () => (/* binding */ Access),
/* harmony export */   w4: () => (/* binding */ hostOf)
/* harmony export */ });
/* harmony import */ var _core_problems_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(68155);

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
            // The message does not quote the line, which holds a credential.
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
        // The secret is the value without its scheme, such as "Bearer", so that the bare token is masked too.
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

/***/ 55081:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   J6: () => (/* binding */ looksEncrypted),
/* harmony export */   Q2: () => (/* binding */ isDecryptedInCluster),
/* harmony export */   dc: () => (/* binding */ CIPHER_START),
/* harmony export */   zK: () => (/* binding */ namesAnObject)
/* harmony export */ });
// Every run uses the tests below. The rest of this folder is loaded only when a run meets an encrypted file.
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

/***/ 78008:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   Q: () => (/* binding */ Draws),
/* harmony export */   r: () => (/* binding */ UNREPEATABLE)
/* harmony export */ });
/* harmony import */ var node_util__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(57975);
/* harmony import */ var node_util__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__nccwpck_require__.n(node_util__WEBPACK_IMPORTED_MODULE_0__);
// A run renders its sets again with stand-ins for secrets, and takes what then differs to depend on a secret. So the
// functions of chance and time must repeat what they gave at first.

/** The functions whose result does not follow from their arguments. */
const UNREPEATABLE = /^(rand[A-Z]\w*|gen[A-Z]\w*|uuidv4|shuffle|now|ago|bcrypt|htpasswd|encryptAES|getHostByName)$/;
/** The results of those functions in a run's first rendering. */
class Draws {
    first;
    /** To be called once for each rendering. */
    replay() {
        if (this.first === undefined)
            return recordingInto((this.first = new Map()));
        const unused = new Map(Array.from(this.first, ([set, draws]) => [set, draws.toReversed()]));
        return (set, call, make) => {
            const draws = unused.get(set) ?? [];
            const index = draws.findLastIndex((draw) => (0,node_util__WEBPACK_IMPORTED_MODULE_0__.isDeepStrictEqual)(draw.call, call));
            // A call with other arguments was given a secret, so its result must differ.
            return (index < 0 ? undefined : draws.splice(index, 1)[0]?.result) ?? make();
        };
    }
}
function recordingInto(draws) {
    return (set, call, make) => {
        const draw = { call, result: make() };
        if (draws.get(set)?.push(draw) === undefined)
            draws.set(set, [draw]);
        return draw.result;
    };
}


/***/ }),

/***/ 65476:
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
/* harmony import */ var _go_literals_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(26688);
/* harmony import */ var _values_format_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(92967);
/* harmony import */ var _values_value_js__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(2231);
/* harmony import */ var _define_js__WEBPACK_IMPORTED_MODULE_3__ = __nccwpck_require__(6926);




/** No number needs more characters than this, and parsing a longer one takes more than linear time. */
const MAX_NUMBER_TEXT_LENGTH = 1100;
const functions = {
    atoi: (0,_define_js__WEBPACK_IMPORTED_MODULE_3__/* .deriving */ .fn)(['string'], (text, context) => {
        const integer = parseDecimalInteger(text);
        return integer === undefined ? zeroWithWarning(text, 'an integer', context) : (0,_values_value_js__WEBPACK_IMPORTED_MODULE_2__/* .clampToInt64 */ .A7)(integer);
    }),
    int: (0,_define_js__WEBPACK_IMPORTED_MODULE_3__/* .deriving */ .fn)(['any'], toInteger),
    int64: (0,_define_js__WEBPACK_IMPORTED_MODULE_3__/* .deriving */ .fn)(['any'], (value, context) => new _values_value_js__WEBPACK_IMPORTED_MODULE_2__/* .SizedInteger */ .G5(toInteger(value, context))),
    float64: (0,_define_js__WEBPACK_IMPORTED_MODULE_3__/* .deriving */ .fn)(['any'], toFloat),
    toDecimal: (0,_define_js__WEBPACK_IMPORTED_MODULE_3__/* .deriving */ .fn)(['any'], (value, context) => {
        const text = (0,_values_format_js__WEBPACK_IMPORTED_MODULE_1__/* .formatValue */ .Fl)(value, context.budget);
        const integer = /^[+-]?[0-7]+$/.test(text) ? parseInteger(text.replace(/(?=\d)/, '0o')) : undefined;
        return new _values_value_js__WEBPACK_IMPORTED_MODULE_2__/* .SizedInteger */ .G5(integer ?? zeroWithWarning(value, 'an octal number', context));
    }),
    toString: (0,_define_js__WEBPACK_IMPORTED_MODULE_3__/* .deriving */ .fn)(['any'], (value, { budget }) => (0,_values_format_js__WEBPACK_IMPORTED_MODULE_1__/* .formatValue */ .Fl)(value, budget)),
    toStrings: (0,_define_js__WEBPACK_IMPORTED_MODULE_3__/* .deriving */ .fn)(['any'], (value, { budget }) => (0,_values_value_js__WEBPACK_IMPORTED_MODULE_2__/* .typed */ .nE)('[]string', toStrings(value, budget))),
    typeOf: (0,_define_js__WEBPACK_IMPORTED_MODULE_3__/* .plain */ .pj)(['any'], _values_value_js__WEBPACK_IMPORTED_MODULE_2__/* .typeName */ .go),
    typeIs: (0,_define_js__WEBPACK_IMPORTED_MODULE_3__/* .plain */ .pj)(['string', 'any'], (type, value) => (0,_values_value_js__WEBPACK_IMPORTED_MODULE_2__/* .typeName */ .go)(value) === type),
    typeIsLike: (0,_define_js__WEBPACK_IMPORTED_MODULE_3__/* .plain */ .pj)(['string', 'any'], (type, value) => [type, `*${type}`].includes((0,_values_value_js__WEBPACK_IMPORTED_MODULE_2__/* .typeName */ .go)(value))),
    kindOf: (0,_define_js__WEBPACK_IMPORTED_MODULE_3__/* .plain */ .pj)(['any'], _values_value_js__WEBPACK_IMPORTED_MODULE_2__/* .kindName */ .Ep),
    kindIs: (0,_define_js__WEBPACK_IMPORTED_MODULE_3__/* .plain */ .pj)(['string', 'any'], (kind, value) => (0,_values_value_js__WEBPACK_IMPORTED_MODULE_2__/* .kindName */ .Ep)(value) === kind),
};
/** The items of a list as text, without its nils. Anything else is a list of one. */
function toStrings(value, budget) {
    const items = Array.isArray(value) ? value : [value];
    budget.step(items.length / 2);
    return items.filter((item) => item !== null).map((item) => (0,_values_format_js__WEBPACK_IMPORTED_MODULE_1__/* .formatValue */ .Fl)(item, budget));
}
/** Sprig's conversion to an integer, in which whatever is no number is 0. */
function toInteger(value, context) {
    const number = typeof value === 'string' ? parseInteger(value) : typeof value === 'boolean' ? +value : (0,_values_value_js__WEBPACK_IMPORTED_MODULE_2__/* .numberOf */ .rl)(value);
    if (number === undefined)
        return zeroWithWarning(value, 'an integer', context);
    if (typeof number === 'bigint')
        return BigInt.asIntN(64, number);
    return Math.abs(number) < 2 ** 63 ? BigInt(Math.trunc(number)) : _values_value_js__WEBPACK_IMPORTED_MODULE_2__/* .INT64_MIN */ .bO;
}
function toFloat(value, context) {
    const number = typeof value === 'string' ? parseFloat(value) : typeof value === 'boolean' ? +value : (0,_values_value_js__WEBPACK_IMPORTED_MODULE_2__/* .numberOf */ .rl)(value);
    return Number(number ?? zeroWithWarning(value, 'a number', context));
}
function zeroWithWarning(value, wanted, { warn }) {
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
    const integer = text.length > MAX_NUMBER_TEXT_LENGTH ? undefined : (0,_go_literals_js__WEBPACK_IMPORTED_MODULE_0__/* .readInteger */ .JI)(text);
    return integer !== undefined && integer >= _values_value_js__WEBPACK_IMPORTED_MODULE_2__/* .INT64_MIN */ .bO && integer <= _values_value_js__WEBPACK_IMPORTED_MODULE_2__/* .INT64_MAX */ .vh ? integer : undefined;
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
/* harmony export */   Bq: () => (/* binding */ chargeSlowWork),
/* harmony export */   P3: () => (/* binding */ cachePerRun),
/* harmony export */   fj: () => (/* binding */ recordDerivation),
/* harmony export */   fn: () => (/* binding */ deriving),
/* harmony export */   pN: () => (/* binding */ withMustForms),
/* harmony export */   pj: () => (/* binding */ plain)
/* harmony export */ });
/* harmony import */ var _values_budget_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(96109);
/* harmony import */ var _values_calls_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(6219);
/* harmony import */ var _values_format_js__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(92967);
/* harmony import */ var _values_value_js__WEBPACK_IMPORTED_MODULE_3__ = __nccwpck_require__(2231);




/** A function that makes new text or numbers of its arguments. What it makes of a secret is a secret. */
function deriving(parameters, body) {
    return (args, context) => {
        const bound = (0,_values_calls_js__WEBPACK_IMPORTED_MODULE_1__/* .bindArguments */ .mL)(parameters, args);
        for (const arg of args)
            if (typeof arg === 'string')
                context.budget.makeText(arg.length);
        const result = body(...bound, context);
        // Counts and widths are left out: a secret "2" must not make a secret of all that is indented by 2.
        const sources = bound.filter((_, index) => !parameters[index]?.endsWith('int'));
        recordDerivation(sources, result, context);
        return result;
    };
}
/** A function that only moves, tests, counts or hashes its arguments, and so makes no new secret. */
function plain(parameters, body) {
    return (args, context) => body(...(0,_values_calls_js__WEBPACK_IMPORTED_MODULE_1__/* .bindArguments */ .mL)(parameters, args), context);
}
/** Adds Sprig's `mustName` beside each `name`, for functions whose two forms both fail on an error. */
function withMustForms(family) {
    const forms = Object.entries(family).map(([name, call]) => [
        `must${name.charAt(0).toUpperCase()}${name.slice(1)}`,
        call,
    ]);
    return { ...family, ...Object.fromEntries(forms) };
}
/** A cache that lasts for one run. Each run has its own `Budget`, which therefore serves as the key. */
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
/** A number with fewer digits reveals nothing and occurs everywhere: masking it would blot out the report. */
const MIN_SECRET_DIGITS = 4;
/** Every derivation is kept until the run ends, so the limit on steps has to bound their memory. */
const STEPS_PER_DERIVATION = 3;
/** Records which texts a function made from which, so that the result of a secret is masked too. */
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
            const digits = (0,_values_format_js__WEBPACK_IMPORTED_MODULE_2__/* .formatScalar */ .kQ)(value);
            if (digits.length >= MIN_SECRET_DIGITS)
                texts.add(digits);
        }
        else if (value instanceof _values_value_js__WEBPACK_IMPORTED_MODULE_3__/* .GoValue */ .Cs) {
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
    // Depth starts at -1, since the list that holds variadic arguments must not count towards the nesting limit.
    for (const value of values)
        visit(value, -1);
    return texts;
}
/** In one's own repository a slow function is a choice, and a tighter bound would refuse a file of 200 users. */
const OWN_REPOSITORY_DISCOUNT = 100;
/** For a function that is slow by design, such as bcrypt or the making of a key. */
function chargeSlowWork({ budget, restricted }, steps) {
    budget.step(restricted ? steps : steps / OWN_REPOSITORY_DISCOUNT);
}


/***/ }),

/***/ 13727:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   Cn: () => (/* binding */ functions),
/* harmony export */   WG: () => (/* binding */ encodeBase64),
/* harmony export */   y4: () => (/* binding */ decodeBase64)
/* harmony export */ });
/* harmony import */ var _core_bytes_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(79596);
/* harmony import */ var _values_budget_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(96109);
/* harmony import */ var _values_calls_js__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(6219);
/* harmony import */ var _values_characters_js__WEBPACK_IMPORTED_MODULE_3__ = __nccwpck_require__(48124);
/* harmony import */ var _define_js__WEBPACK_IMPORTED_MODULE_4__ = __nccwpck_require__(6926);





const BASE32 = 'ABCDEFGHIJKLMNOPQRSTUVWXYZ234567';
const functions = {
    b64enc: (0,_define_js__WEBPACK_IMPORTED_MODULE_4__/* .deriving */ .fn)(['string'], (text, { budget }) => encodeBase64((0,_values_characters_js__WEBPACK_IMPORTED_MODULE_3__/* .bytesOf */ .$$)(text, budget), budget)),
    b64dec: (0,_define_js__WEBPACK_IMPORTED_MODULE_4__/* .deriving */ .fn)(['string'], (text, { budget }) => (0,_values_characters_js__WEBPACK_IMPORTED_MODULE_3__/* .textOf */ .b6)(decodeBase64(text, budget), budget)),
    b32enc: (0,_define_js__WEBPACK_IMPORTED_MODULE_4__/* .deriving */ .fn)(['string'], (text, { budget }) => {
        const bytes = (0,_values_characters_js__WEBPACK_IMPORTED_MODULE_3__/* .bytesOf */ .$$)(text, budget);
        budget.scanText(bytes.length);
        const digits = regroupBits(bytes, { from: 8, to: 5, length: Math.ceil((bytes.length * 8) / 5) });
        const letters = Buffer.from(digits.map((digit) => BASE32.charCodeAt(digit))).toString('latin1');
        return letters.padEnd(Math.ceil(letters.length / 8) * 8, '=');
    }),
    b32dec: (0,_define_js__WEBPACK_IMPORTED_MODULE_4__/* .deriving */ .fn)(['string'], (text, { budget }) => {
        budget.scanText(text.length);
        const padded = withoutLineBreaks(text, budget);
        const letters = /^([A-Z2-7]*)(?:|=|={3,4}|={6})$/.exec(padded)?.[1];
        if (letters === undefined || padded.length % 8 !== 0)
            throw new _values_calls_js__WEBPACK_IMPORTED_MODULE_2__/* .CallError */ .RA('the text is not valid base32');
        const digits = Buffer.from(letters).map((code) => BASE32.indexOf(String.fromCharCode(code)));
        return (0,_values_characters_js__WEBPACK_IMPORTED_MODULE_3__/* .textOf */ .b6)(regroupBits(digits, { from: 5, to: 8, length: Math.floor((digits.length * 5) / 8) }), budget);
    }),
};
function encodeBase64(bytes, budget) {
    budget.makeText((bytes.length * 4) / 3);
    return bytes.toString('base64');
}
/** Refuses invalid base64, as Go does. Node alone would skip the characters that it does not know. */
function decodeBase64(text, budget) {
    const letters = withoutLineBreaks(text, budget);
    if (!(0,_core_bytes_js__WEBPACK_IMPORTED_MODULE_0__/* .isStrictBase64 */ .DY)(letters)) {
        throw new _values_calls_js__WEBPACK_IMPORTED_MODULE_2__/* .CallError */ .RA('the text is not valid base64', { hint: 'It needs the standard alphabet and its "=" padding.' });
    }
    return Buffer.from(letters, 'base64');
}
function withoutLineBreaks(text, budget) {
    return (0,_values_budget_js__WEBPACK_IMPORTED_MODULE_1__/* .replaceMatches */ .QX)(text, /[\r\n]+/g, budget, () => '');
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

/***/ 45742:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {


// EXPORTS
__nccwpck_require__.d(__webpack_exports__, {
  Tx: () => (/* binding */ callFunction),
  T6: () => (/* binding */ functionNames),
  Dc: () => (/* binding */ hasFunction),
  gK: () => (/* binding */ loadFunctions)
});

// UNUSED EXPORTS: LAZY_FAMILIES

// EXTERNAL MODULE: ./src/templates/draws.ts
var draws = __nccwpck_require__(78008);
// EXTERNAL MODULE: ./src/templates/values/calls.ts
var calls = __nccwpck_require__(6219);
// EXTERNAL MODULE: ./src/templates/values/characters.ts
var values_characters = __nccwpck_require__(48124);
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
            throw (0,calls/* wrongArgument */.vD)(0, 'a list, a map or a string', value);
        return keys.reduce((container, key, index) => lookUp(container, key, index + 1, budget), value);
    }),
    // No value that a template can reach is a function.
    call: (0,functions_define/* plain */.pj)(['any', '...any'], (value) => {
        throw (0,calls/* wrongArgument */.vD)(0, 'a function', value, 'Call a function by its name, without "call".');
    }),
};
function lengthOf(value, budget) {
    if (typeof value === 'string')
        return (0,values_characters/* byteLength */.dp)(value, budget);
    if (Array.isArray(value))
        return value.length;
    if (value instanceof Map)
        return value.size;
    throw (0,calls/* wrongArgument */.vD)(0, 'a list, a map or a string', value);
}
function lookUp(container, key, argument, budget) {
    if (container instanceof Map) {
        const missing = (0,values_value/* typeName */.go)(container) === 'map[string]string' ? '' : null;
        return container.get((0,calls/* convertArgument */.Fb)('string', key, argument)) ?? missing;
    }
    if (typeof container !== 'string' && !Array.isArray(container)) {
        throw new calls/* CallError */.RA(`cannot look up argument ${argument + 1} in ${(0,values_value/* describeType */.MF)(container)}`, {
            hint: container === null ? 'For keys that may be missing, use "dig".' : undefined,
        });
    }
    const items = typeof container === 'string' ? (0,values_characters/* bytesOf */.$$)(container, budget) : container;
    const item = items[(0,calls/* convertArgument */.Fb)('int', key, argument)];
    if (item === undefined)
        throw new calls/* CallError */.RA(`argument ${argument + 1} is out of range: the length is ${items.length}`);
    return typeof container === 'string' ? new values_value/* SizedInteger */.G5(BigInt(Number(item)), 'uint8') : item;
}

// EXTERNAL MODULE: ./src/templates/functions/conversions.ts
var conversions = __nccwpck_require__(65476);
// EXTERNAL MODULE: ./src/templates/values/budget.ts
var values_budget = __nccwpck_require__(96109);
// EXTERNAL MODULE: ./src/templates/values/format.ts
var format = __nccwpck_require__(92967);
;// CONCATENATED MODULE: ./src/templates/functions/dicts.ts





const dicts_functions = {
    dict: (0,functions_define/* plain */.pj)(['...any'], (args, { budget }) => {
        budget.step(values_budget/* STEPS_PER_COLLECTION */.D9);
        const map = new Map();
        for (let index = 0; index < args.length; index += 2) {
            const [key = null, value = ''] = args.slice(index, index + 2);
            map.set((0,format/* formatValue */.Fl)(key, budget), value);
        }
        return map;
    }),
    get: (0,functions_define/* plain */.pj)(['map', 'string'], (map, key) => (map.has(key) ? (map.get(key) ?? null) : '')),
    hasKey: (0,functions_define/* plain */.pj)(['map', 'string'], (map, key) => map.has(key)),
    set: (0,functions_define/* plain */.pj)(['map', 'string', 'any'], (map, key, value) => map.set(key, value)),
    unset: (0,functions_define/* plain */.pj)(['map', 'string'], (map, key) => {
        map.delete(key);
        return map;
    }),
    // Go gives keys and values in a random order, which would change a manifest on every run.
    keys: (0,functions_define/* plain */.pj)(['...map'], (maps, { budget }) => {
        const keys = maps.flatMap((map) => keysOf(map, budget));
        return (0,values_value/* typed */.nE)('[]string', keys);
    }),
    values: (0,functions_define/* plain */.pj)(['map'], (map, { budget }) => keysOf(map, budget).map((key) => map.get(key) ?? null)),
    pluck: (0,functions_define/* plain */.pj)(['string', '...map'], (key, maps) => maps.filter((map) => map.has(key)).map((map) => map.get(key) ?? null)),
    pick: (0,functions_define/* plain */.pj)(['map', '...string'], (map, keys, { budget }) => {
        budget.step(values_budget/* STEPS_PER_COLLECTION */.D9);
        return new Map(keys.filter((key) => map.has(key)).map((key) => [key, map.get(key) ?? null]));
    }),
    omit: (0,functions_define/* plain */.pj)(['map', '...string'], (map, keys, { budget }) => {
        budget.step(values_budget/* STEPS_PER_COLLECTION */.D9 + map.size);
        const rest = new Map(map);
        for (const key of keys)
            rest.delete(key);
        return rest;
    }),
    dig: (0,functions_define/* plain */.pj)(['any', 'any', 'any', '...any'], (first, second, third, more) => dig([first, second, third, ...more])),
    ...(0,functions_define/* withMustForms */.pN)({
        merge: merging({ overwrite: false }),
        mergeOverwrite: merging({ overwrite: true }),
        deepCopy: (0,functions_define/* plain */.pj)(['any'], (value, { budget }) => deepCopy(value, budget, 0)),
    }),
};
function keysOf(map, budget) {
    budget.step(map.size * 2);
    return (0,values_value/* sortedKeys */.Mf)(map);
}
/** The arguments are keys, a fallback and a map. */
function dig(args) {
    let found = (0,calls/* convertArgument */.Fb)('map', args.at(-1) ?? null, args.length - 1);
    for (const [index, key] of args.slice(0, -2).entries()) {
        if (!(found instanceof Map))
            throw new calls/* CallError */.RA(`cannot look up argument ${index + 1} in ${(0,values_value/* describeType */.MF)(found)}`);
        const next = found.get((0,calls/* convertArgument */.Fb)('string', key, index));
        if (next === undefined)
            return args.at(-2) ?? null;
        found = next;
    }
    return found;
}
function merging({ overwrite }) {
    return (0,functions_define/* plain */.pj)(['map', '...map'], (destination, sources, { budget }) => {
        const merge = (target, source, depth) => {
            (0,values_budget/* checkDepth */.kP)(depth);
            budget.step(source.size);
            for (const [key, value] of [...source]) {
                const present = target.get(key) ?? null;
                if (value instanceof Map && present instanceof Map)
                    merge(present, value, depth + 1);
                // Even `mergeOverwrite` does not put a map in the place of a value that is not empty.
                const wins = overwrite && !(value instanceof Map);
                if (wins || (value !== null && !(0,values_value/* isTrue */.Hn)(present)))
                    target.set(key, value);
            }
        };
        for (const source of sources)
            merge(destination, source, 0);
        return destination;
    });
}
function deepCopy(value, budget, depth) {
    if ((0,format/* isScalar */.jn)(value) || (Array.isArray(value) && (0,values_value/* isNilList */.CG)(value)))
        return value;
    (0,values_budget/* checkDepth */.kP)(depth);
    budget.step(values_budget/* STEPS_PER_COLLECTION */.D9 + (Array.isArray(value) ? value.length : value.size));
    const copy = (item) => deepCopy(item, budget, depth + 1);
    const clone = Array.isArray(value) ? value.map(copy) : new Map([...value].map(([key, item]) => [key, copy(item)]));
    return (0,values_value/* typeName */.go)(clone) === (0,values_value/* typeName */.go)(value) ? clone : (0,values_value/* typed */.nE)((0,values_value/* typeName */.go)(value), clone);
}

// EXTERNAL MODULE: ./src/templates/functions/encodings.ts
var encodings = __nccwpck_require__(13727);
// EXTERNAL MODULE: ./src/templates/functions/json.ts
var json = __nccwpck_require__(57007);
// EXTERNAL MODULE: ./src/core/bytes.ts
var bytes = __nccwpck_require__(79596);
// EXTERNAL MODULE: ./src/core/problems.ts
var problems = __nccwpck_require__(68155);
;// CONCATENATED MODULE: ./src/templates/functions/logic.ts







const logic_functions = {
    eq: (0,functions_define/* plain */.pj)(['any', 'any', '...any'], (a, b, more, { budget }) => [b, ...more].some((other) => equal(a, other, budget))),
    ne: (0,functions_define/* plain */.pj)(['any', 'any'], (a, b, { budget }) => !equal(a, b, budget)),
    deepEqual: (0,functions_define/* plain */.pj)(['any', 'any'], (a, b, { budget }) => deepEqual(a, b, budget)),
    lt: ordering((sign) => sign < 0),
    le: ordering((sign) => sign <= 0),
    // Go defines these as the negations of `le` and `lt`, so they are true for NaN.
    gt: ordering((sign) => !(sign <= 0)),
    ge: ordering((sign) => !(sign < 0)),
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
    return new calls/* CallError */.RA(`cannot compare ${(0,values_value/* describeType */.MF)(a)} with ${(0,values_value/* describeType */.MF)(b)}`, {
        hint: hint ?? (oneString ? 'Convert one of them with "int" or "toString". A "vars" value is a string.' : undefined),
    });
}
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
            return items.filter((item) => !contains(unwanted, item, budget));
        }),
        has: (0,functions_define/* plain */.pj)(['any', 'any'], (item, items, { budget }) => items !== null && contains((0,calls/* convertArgument */.Fb)('list', items, 1), item, budget)),
        slice: (0,functions_define/* plain */.pj)(['any', '...any'], slice),
        chunk: (0,functions_define/* plain */.pj)(['int', 'list'], (size, items, { budget }) => {
            if (size < 1)
                throw new calls/* CallError */.RA('the size must be at least 1');
            const length = Math.ceil(items.length / size);
            budget.copyItems(items.length);
            budget.step(length * 2);
            const chunks = Array.from({ length }, (_, index) => items.slice(index * size, (index + 1) * size));
            return (0,values_value/* typed */.nE)('[][]interface {}', chunks);
        }),
    }),
    until: (0,functions_define/* plain */.pj)(['int64'], (end, { budget }) => (0,values_value/* typed */.nE)('[]int', integerRange(0n, end, end < 0n ? -1n : 1n, budget))),
    untilStep: (0,functions_define/* plain */.pj)(['int64', 'int64', 'int64'], (start, end, step, { budget }) => (0,values_value/* typed */.nE)('[]int', integerRange(start, end, step, budget))),
    seq: (0,functions_define/* plain */.pj)(['...int64'], (args, { budget }) => {
        const [start = 1n, last] = args.length === 1 ? [1n, args[0]] : [args[0], args.at(-1)];
        if (last === undefined || args.length > 3)
            return '';
        const direction = last < start ? -1n : 1n;
        const step = args.length === 3 ? (args[1] ?? 0n) : direction;
        const numbers = integerRange(start, last + direction, step, budget);
        budget.step(numbers.length);
        return (0,values_budget/* joinTexts */.B5)(numbers.map(String), ' ', budget);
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
    // `concat` is faster than `flat`, but spreading very many arguments overflows the stack.
    return lists.length < 1000 ? all.concat(...lists) : lists.flat();
}
function contains(items, wanted, budget) {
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
        return !contains(nested, item, budget) && nested.push(item) > 0;
    });
}
/** Sprig's `slice`, which hides Go's built-in one and, unlike that, takes no string. */
function slice(items, bounds, context) {
    if (!Array.isArray(items))
        throw (0,calls/* wrongArgument */.vD)(0, 'a list', items, 'For a part of a string, use "substr".');
    if (items.length === 0)
        return null;
    const [start = 0, end = items.length] = bounds.slice(0, 2).map((bound) => Number((0,conversions/* toInteger */.yJ)(bound, context)));
    if (start < 0 || start > end || end > items.length) {
        throw new calls/* CallError */.RA(`the bounds are out of range: the length is ${items.length}`);
    }
    context.budget.copyItems(end - start);
    return (0,values_value/* typed */.nE)((0,values_value/* typeName */.go)(items), items.slice(start, end));
}
/** From `start` up to, and without, `end`. Empty when the step leads away from it. */
function integerRange(start, end, step, budget) {
    if ((end - start) * step <= 0n)
        return [];
    const length = Number((end - start + (step > 0n ? -1n : 1n)) / step) + 1;
    budget.step(length);
    const numbers = new Array(length);
    for (let index = 0, number = start; index < length; number += step)
        numbers[index++] = number;
    return numbers;
}

;// CONCATENATED MODULE: ./src/templates/functions/maths.ts




const sum = (a, b) => a + b;
const max = overIntegers((a, b) => (a > b ? a : b));
const QUOTIENT_PLACES = 16;
const STEPS_PER_OPERATION = 3;
const maths_functions = {
    add: (0,functions_define/* deriving */.fn)(['...any'], (terms, context) => foldIntegers([0n, ...terms], sum, context)),
    add1: (0,functions_define/* deriving */.fn)(['any'], (term, context) => foldIntegers([1n, term], sum, context)),
    sub: overTwoIntegers((a, b) => a - b),
    mul: overIntegers((a, b) => a * b),
    div: overTwoIntegers((a, b) => a / divisor(b)),
    mod: overTwoIntegers((a, b) => a % divisor(b)),
    max,
    biggest: max,
    min: overIntegers((a, b) => (a < b ? a : b)),
    maxf: overFloats((a, b) => (a === Infinity || b === Infinity ? Infinity : Math.max(a, b))),
    minf: overFloats((a, b) => (a === -Infinity || b === -Infinity ? -Infinity : Math.min(a, b))),
    floor: (0,functions_define/* deriving */.fn)(['any'], (value, context) => Math.floor((0,conversions/* toFloat */.SP)(value, context))),
    ceil: (0,functions_define/* deriving */.fn)(['any'], (value, context) => Math.ceil((0,conversions/* toFloat */.SP)(value, context))),
    round: (0,functions_define/* deriving */.fn)(['any', 'int', '...float'], (value, places, [threshold = 0.5], context) => {
        const scale = Number(`1e${places}`);
        const scaled = (0,conversions/* toFloat */.SP)(value, context) * scale;
        // The fraction keeps its sign, so Sprig rounds every negative number down: -2.4 gives -3.
        const rounded = scaled % 1 >= threshold ? Math.ceil(scaled) : Math.floor(scaled);
        if (scaled < 0 && threshold === 0.5 && scaled - rounded > threshold) {
            context.warn('"round" rounds a negative number down, not to the nearest', 'Use printf "%.0f" for the nearest.');
        }
        return rounded / scale;
    }),
    addf: (0,functions_define/* deriving */.fn)(['...any'], (terms, context) => foldDecimals([0, ...terms], add, context)),
    add1f: (0,functions_define/* deriving */.fn)(['any'], (term, context) => foldDecimals([1, term], add, context)),
    subf: overDecimals((a, b) => add(a, { ...b, digits: -b.digits })),
    mulf: overDecimals((a, b) => ({ digits: a.digits * b.digits, exponent: a.exponent + b.exponent })),
    divf: overDecimals(divide),
};
function divisor(number) {
    if (number === 0n)
        throw new calls/* CallError */.RA('division by zero');
    return number;
}
/** Computes in int64, which wraps around. */
function foldIntegers(values, operation, context) {
    const integers = values.map((value) => (0,conversions/* toInteger */.yJ)(value, context));
    return new values_value/* SizedInteger */.G5(integers.reduce((a, b) => BigInt.asIntN(64, operation(a, b))));
}
function overIntegers(operation) {
    return (0,functions_define/* deriving */.fn)(['any', '...any'], (first, rest, context) => foldIntegers([first, ...rest], operation, context));
}
function overTwoIntegers(operation) {
    return (0,functions_define/* deriving */.fn)(['any', 'any'], (a, b, context) => foldIntegers([a, b], operation, context));
}
function overFloats(operation) {
    return (0,functions_define/* deriving */.fn)(['any', '...any'], (first, rest, context) => [first, ...rest].map((value) => (0,conversions/* toFloat */.SP)(value, context)).reduce(operation));
}
function overDecimals(operation) {
    return (0,functions_define/* deriving */.fn)(['any', '...any'], (first, rest, context) => foldDecimals([first, ...rest], operation, context));
}
function foldDecimals(values, operation, context) {
    // Each operation may lengthen the digits that the next one works on.
    context.budget.step(STEPS_PER_OPERATION * values.length ** 2);
    const { digits, exponent } = values.map((value) => decimalOf((0,conversions/* toFloat */.SP)(value, context))).reduce(operation);
    return Number(`${digits}e${exponent}`);
}
function decimalOf(number) {
    if (!Number.isFinite(number))
        throw new calls/* CallError */.RA('cannot compute with infinity or NaN');
    const [mantissa = '', exponent] = number.toExponential().split('e');
    const [whole = '', fraction = ''] = mantissa.split('.');
    return { digits: BigInt(whole + fraction), exponent: Number(exponent) - fraction.length };
}
function digitsAt({ digits, exponent }, lowerExponent) {
    return digits * 10n ** BigInt(exponent - lowerExponent);
}
function add(a, b) {
    const exponent = Math.min(a.exponent, b.exponent);
    return { digits: digitsAt(a, exponent) + digitsAt(b, exponent), exponent };
}
function divide(a, b) {
    const exponent = Math.min(a.exponent, b.exponent);
    const twice = (2n * digitsAt(a, exponent - QUOTIENT_PLACES)) / divisor(digitsAt(b, exponent));
    // Rounds half away from zero.
    return { digits: twice / 2n + (twice % 2n), exponent: -QUOTIENT_PLACES };
}

// EXTERNAL MODULE: ./src/templates/functions/printing.ts + 4 modules
var printing = __nccwpck_require__(50973);
// EXTERNAL MODULE: ./src/templates/functions/strings.ts
var strings = __nccwpck_require__(98507);
// EXTERNAL MODULE: ./src/templates/functions/surroundings.ts
var surroundings = __nccwpck_require__(170);
;// CONCATENATED MODULE: ./src/templates/functions/words.ts



const ELLIPSIS = '...';
const CONNECTOR = `-_${values_characters/* SPACE */.t6}`;
const words_functions = {
    title: byCharacter((character, previous) => (endsWord(previous) ? (0,values_characters/* titleCharacter */.Ap)(character) : character)),
    untitle: byCharacter((character, previous) => ((0,values_characters/* isSpace */.xC)(previous) ? (0,values_characters/* lowerCharacter */.hG)(character) : character)),
    swapcase: byCharacter((character, previous) => {
        if (/[\p{Lu}\p{Lt}]/u.test(character))
            return (0,values_characters/* lowerCharacter */.hG)(character);
        if (!/\p{Ll}/u.test(character))
            return character;
        return (0,values_characters/* isSpace */.xC)(previous) ? (0,values_characters/* titleCharacter */.Ap)(character) : (0,values_characters/* upperCharacter */.M_)(character);
    }),
    initials: byCharacter((character, previous) => ((0,values_characters/* isSpace */.xC)(previous) && !(0,values_characters/* isSpace */.xC)(character) ? character : '')),
    nospace: (0,functions_define/* deriving */.fn)(['string'], (text, { budget }) => (0,values_budget/* replaceMatches */.QX)(text, new RegExp(`[${values_characters/* SPACE */.t6}]+`, 'g'), budget, () => '')),
    camelcase: (0,functions_define/* deriving */.fn)(['string'], (text, { budget }) => camelCase(text, budget)),
    snakecase: (0,functions_define/* deriving */.fn)(['string'], (text, { budget }) => separateWords(text, '_', budget)),
    kebabcase: (0,functions_define/* deriving */.fn)(['string'], (text, { budget }) => separateWords(text, '-', budget)),
    abbrev: (0,functions_define/* deriving */.fn)(['int', 'string'], (width, text, { budget }) => (0,values_characters/* editBytes */.gt)(text, budget, (bytes) => abbreviate(bytes, 0, width))),
    abbrevboth: (0,functions_define/* deriving */.fn)(['int', 'int', 'string'], (offset, width, text, { budget }) => (0,values_characters/* editBytes */.gt)(text, budget, (bytes) => abbreviate(bytes, offset, width))),
    wrap: (0,functions_define/* deriving */.fn)(['int', 'string'], (width, text, { budget }) => wrap(text, { width, lineBreak: '\n', cutsWords: false }, budget)),
    wrapWith: (0,functions_define/* deriving */.fn)(['int', 'string', 'string'], (width, lineBreak, text, { budget }) => wrap(text, { width, lineBreak: lineBreak || '\n', cutsWords: true }, budget)),
};
/** Changes each character, knowing the one before it. The first follows a space. */
function byCharacter(change) {
    return (0,functions_define/* deriving */.fn)(['string'], (text, { budget }) => {
        budget.step(text.length / 2);
        const result = new values_budget/* TextBuilder */.tW(budget);
        let previous = ' ';
        for (const character of (0,values_characters/* withoutStrayBytes */.jO)(text, budget)) {
            result.add(change(character, previous));
            previous = character;
        }
        return result.toString();
    });
}
function endsWord(character) {
    return character < '\x80' ? /\W/.test(character) : (0,values_characters/* isSpace */.xC)(character);
}
/** Drops the last "-", "_" or space before each word but the first, and capitalises each word. */
function camelCase(text, budget) {
    budget.scanText(text.length);
    const start = text.search(new RegExp(`[^${CONNECTOR}]`));
    if (start < 0)
        return text;
    const words = new RegExp(`(?:^|[${CONNECTOR}])([^${CONNECTOR}])|[^${CONNECTOR}]{1,999}`, 'gu');
    const joined = (0,values_budget/* replaceMatches */.QX)(text.slice(start), words, budget, ([letters, initial]) => initial === undefined ? (0,values_characters/* lower */.ib)(letters, budget) : (0,values_characters/* upperCharacter */.M_)(initial));
    return text.slice(0, start) + joined;
}
/** One letter for each class of character: connector, space, punctuation, upper case, number, letter, or other. */
function characterClass(character) {
    if (character === '-' || character === '_')
        return 'c';
    if ((0,values_characters/* isSpace */.xC)(character))
        return 's';
    if (/\p{P}/u.test(character))
        return 'p';
    if (/\p{Lu}/u.test(character))
        return 'U';
    if (/\p{N}/u.test(character))
        return 'n';
    return /(?![\u4e00-\u9fcc\u3400-\u4d85\u{20000}-\u{2b81d}])[\p{L}\p{Cs}]/u.test(character) ? 'l' : 'o';
}
/** Matches a word in those letters. A number ends a word (`v2`), unless letters follow (`http_2xx`). */
const WORD = /[cs]+|p[pc]*|n+l[nl]*|n+|(?:Ul+|U+(?!l)|l+|o+)(?:n+(?![nl]))?/g;
function separateWords(text, separator, budget) {
    budget.step(text.length);
    const characters = [...text];
    let afterWord = false;
    return (0,values_budget/* replaceMatches */.QX)(characters.map(characterClass).join(''), WORD, budget, ({ 0: kinds, index }) => {
        const word = characters.slice(index, index + kinds.length).join('');
        const needsSeparator = afterWord;
        afterWord = !/^[csp]/.test(kinds);
        if (!afterWord)
            return kinds.startsWith('p') ? word : separator.repeat(kinds.length);
        return (needsSeparator ? separator : '') + (kinds.startsWith('U') ? word.replace(/\p{Lu}/gu, values_characters/* lowerCharacter */.hG) : word);
    });
}
/** At most `width` bytes that show the text from about `offset`. */
function abbreviate(text, offset, width) {
    const room = width - ELLIPSIS.length;
    if (room < 1 || (offset > 0 && room <= ELLIPSIS.length) || text.length <= width)
        return text;
    const start = Math.min(offset, text.length - room);
    if (start <= ELLIPSIS.length + 1)
        return text.slice(0, room) + ELLIPSIS;
    return ELLIPSIS + (start + room < text.length ? abbreviate(text.slice(start), 0, room) : text.slice(start));
}
/** Breaks at spaces only, and counts bytes. A line break in the text does not restart the count. */
function wrap(text, { width, lineBreak, cutsWords }, budget) {
    budget.scanText(text.length);
    const room = Math.max(width, 1);
    const lines = [];
    let rest = (0,values_characters/* toByteString */.pv)(text, budget);
    while (rest.length > room) {
        if (rest.startsWith(' ')) {
            rest = rest.slice(1);
            continue;
        }
        budget.step();
        const space = rest.lastIndexOf(' ', room);
        const end = space >= 0 ? space : cutsWords ? room : rest.indexOf(' ');
        if (end < 0)
            break;
        lines.push(rest.slice(0, end));
        rest = rest.slice(rest[end] === ' ' ? end + 1 : end);
    }
    return (0,values_characters/* fromByteString */.qL)((0,values_budget/* joinTexts */.B5)([...lines, rest], (0,values_characters/* toByteString */.pv)(lineBreak, budget), budget), budget);
}

;// CONCATENATED MODULE: ./src/templates/functions/index.ts














/** The functions that are always loaded: most templates use them, and they need no library. */
const CORE_FAMILIES = [
    functions,
    conversions/* functions */.Cn,
    dicts_functions,
    encodings/* functions */.Cn,
    json/* functions */.C,
    lists_functions,
    logic_functions,
    maths_functions,
    printing/* functions */.C,
    strings/* functions */.Cn,
    surroundings/* functions */.C,
    words_functions,
];
const LAZY_FAMILIES = [
    {
        names: 'buildCustomCert genCA genCAWithKey genPrivateKey genSelfSignedCert genSelfSignedCertWithKey genSignedCert ' +
            'genSignedCertWithKey',
        load: () => __nccwpck_require__.e(/* import() */ 206).then(__nccwpck_require__.bind(__nccwpck_require__, 24206)),
    },
    {
        names: 'ago date dateInZone dateModify date_in_zone date_modify duration durationRound htmlDate htmlDateInZone ' +
            'mustDateModify mustToDate must_date_modify now toDate unixEpoch',
        load: () => __nccwpck_require__.e(/* import() */ 143).then(__nccwpck_require__.bind(__nccwpck_require__, 1143)),
    },
    { names: 'bcrypt decryptAES derivePassword encryptAES htpasswd', load: () => __nccwpck_require__.e(/* import() */ 882).then(__nccwpck_require__.bind(__nccwpck_require__, 73882)) },
    { names: 'getHostByName gitHEAD lookupIPAddr passLookup', load: () => __nccwpck_require__.e(/* import() */ 864).then(__nccwpck_require__.bind(__nccwpck_require__, 78864)) },
    {
        names: 'adler32sum randAlpha randAlphaNum randAscii randBytes randInt randNumeric sha1sum sha256sum sha512sum ' +
            'shuffle uuidv4',
        load: () => __nccwpck_require__.e(/* import() */ 892).then(__nccwpck_require__.bind(__nccwpck_require__, 26892)),
    },
    {
        names: 'mustRegexFind mustRegexFindAll mustRegexMatch mustRegexReplaceAll mustRegexReplaceAllLiteral mustRegexSplit ' +
            'regexFind regexFindAll regexMatch regexQuoteMeta regexReplaceAll regexReplaceAllLiteral regexSplit',
        load: () => Promise.all(/* import() */[__nccwpck_require__.e(856), __nccwpck_require__.e(2)]).then(__nccwpck_require__.bind(__nccwpck_require__, 37002)),
    },
    { names: 'urlJoin urlParse', load: () => __nccwpck_require__.e(/* import() */ 795).then(__nccwpck_require__.bind(__nccwpck_require__, 21795)) },
    { names: 'semver semverCompare', load: () => __nccwpck_require__.e(/* import() */ 513).then(__nccwpck_require__.bind(__nccwpck_require__, 2513)) },
    { names: 'fromYaml toYaml', load: () => __nccwpck_require__.e(/* import() */ 93).then(__nccwpck_require__.bind(__nccwpck_require__, 55093)) },
];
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
    const make = () => (0,calls/* withCallName */.q$)(name, () => call(args, context));
    return draws/* UNREPEATABLE */.r.test(name) ? context.draw([name, ...args], make) : make();
}


/***/ }),

/***/ 57007:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   C: () => (/* binding */ functions),
/* harmony export */   F: () => (/* binding */ asData)
/* harmony export */ });
/* harmony import */ var _values_budget_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(96109);
/* harmony import */ var _values_calls_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(6219);
/* harmony import */ var _values_characters_js__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(48124);
/* harmony import */ var _values_format_js__WEBPACK_IMPORTED_MODULE_3__ = __nccwpck_require__(92967);
/* harmony import */ var _values_value_js__WEBPACK_IMPORTED_MODULE_4__ = __nccwpck_require__(2231);
/* harmony import */ var _define_js__WEBPACK_IMPORTED_MODULE_5__ = __nccwpck_require__(6926);






/** A character that Go writes as `\"`, `\n` or `\u2028`. For HTML it does so with `<`, `>` and `&` too. */
const ESCAPED = /["\\\0-\x1f\u2028\u2029\p{Cs}]/gu;
const ESCAPED_FOR_HTML = /["\\\0-\x1f\u2028\u2029\p{Cs}<>&]/gu;
const toJson = writing(ESCAPED_FOR_HTML, '');
const functions = {
    json: toJson,
    ...(0,_define_js__WEBPACK_IMPORTED_MODULE_5__/* .withMustForms */ .pN)({ toJson, toPrettyJson: writing(ESCAPED_FOR_HTML, '  '), toRawJson: writing(ESCAPED, '') }),
    fromJson: (0,_define_js__WEBPACK_IMPORTED_MODULE_5__/* .deriving */ .fn)(['string'], (text, { budget, warn }) => {
        const value = readJson(text, budget);
        if (value === undefined && text !== '') {
            warn('"fromJson" gives no value, because the text is not valid JSON', 'Use "mustFromJson" to fail instead.');
        }
        return value ?? null;
    }),
    mustFromJson: (0,_define_js__WEBPACK_IMPORTED_MODULE_5__/* .deriving */ .fn)(['string'], (text, { budget }) => {
        const value = readJson(text, budget);
        if (value === undefined)
            throw new _values_calls_js__WEBPACK_IMPORTED_MODULE_1__/* .CallError */ .RA('the text is not valid JSON');
        return value;
    }),
};
/** Converts the top level of a value to what JSON and YAML can hold. Throws if they cannot hold it. */
function asData(value) {
    if (Array.isArray(value) && (0,_values_value_js__WEBPACK_IMPORTED_MODULE_4__/* .isNilList */ .CG)(value))
        return null;
    if (typeof value === 'number' && !Number.isFinite(value))
        throw new _values_calls_js__WEBPACK_IMPORTED_MODULE_1__/* .CallError */ .RA('cannot write infinity or NaN');
    if (!(value instanceof _values_value_js__WEBPACK_IMPORTED_MODULE_4__/* .GoValue */ .Cs))
        return value;
    const data = value.toData();
    if (data === undefined)
        throw new _values_calls_js__WEBPACK_IMPORTED_MODULE_1__/* .CallError */ .RA(`cannot write ${(0,_values_value_js__WEBPACK_IMPORTED_MODULE_4__/* .describeType */ .MF)(value)}`);
    return asData(data);
}
function writing(escaped, indent) {
    return (0,_define_js__WEBPACK_IMPORTED_MODULE_5__/* .deriving */ .fn)(['any'], (root, { budget }) => {
        const json = new _values_budget_js__WEBPACK_IMPORTED_MODULE_0__/* .TextBuilder */ .tW(budget);
        const lineStart = (depth) => indent && `\n${indent.repeat(depth)}`;
        const scalar = (value) => {
            if (typeof value !== 'string')
                return Object.is(value, -0) ? '-0' : String(value);
            return `"${(0,_values_budget_js__WEBPACK_IMPORTED_MODULE_0__/* .replaceMatches */ .QX)(value, escaped, budget, ([character]) => escape(character))}"`;
        };
        const write = (original, depth) => {
            budget.step();
            const value = asData(original);
            if ((0,_values_format_js__WEBPACK_IMPORTED_MODULE_3__/* .isScalar */ .jn)(value))
                return json.add(scalar(value));
            (0,_values_budget_js__WEBPACK_IMPORTED_MODULE_0__/* .checkDepth */ .kP)(depth);
            const keys = Array.isArray(value) ? undefined : (0,_values_value_js__WEBPACK_IMPORTED_MODULE_4__/* .sortedKeys */ .Mf)(value);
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
    const code = (0,_values_characters_js__WEBPACK_IMPORTED_MODULE_2__/* .codeOf */ .$N)(character);
    if (code < 0x20 || character === '"' || character === '\\')
        return JSON.stringify(character).slice(1, -1);
    return code >= 0xd800 ? '\\ufffd' : `\\u${(0,_values_characters_js__WEBPACK_IMPORTED_MODULE_2__/* .hexDigits */ .Se)(code, 4)}`;
}
function readJson(text, budget) {
    budget.scanText(text.length);
    for (const opening = /[[{]/g; opening.test(text);)
        budget.step(_values_budget_js__WEBPACK_IMPORTED_MODULE_0__/* .STEPS_PER_COLLECTION */ .D9);
    const convert = (parsed, depth) => {
        budget.step();
        if (typeof parsed === 'string')
            return (0,_values_characters_js__WEBPACK_IMPORTED_MODULE_2__/* .withoutStrayBytes */ .jO)(parsed, budget);
        if (typeof parsed === 'number' && !Number.isFinite(parsed))
            throw new SyntaxError('A number is too large');
        if (typeof parsed !== 'object' || parsed === null)
            return parsed;
        (0,_values_budget_js__WEBPACK_IMPORTED_MODULE_0__/* .checkDepth */ .kP)(depth);
        if (Array.isArray(parsed))
            return parsed.map((item) => convert(item, depth + 1));
        const fields = Object.entries(parsed);
        return new Map(fields.map(([key, item]) => [(0,_values_characters_js__WEBPACK_IMPORTED_MODULE_2__/* .withoutStrayBytes */ .jO)(key, budget), convert(item, depth + 1)]));
    };
    try {
        return convert(JSON.parse(text), 0);
    }
    catch (error) {
        // A SyntaxError's message quotes the text, which may be a secret, so it is dropped.
        if (error instanceof SyntaxError)
            return undefined;
        throw error;
    }
}


/***/ }),

/***/ 50973:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {


// EXPORTS
__nccwpck_require__.d(__webpack_exports__, {
  C: () => (/* binding */ functions),
  K: () => (/* binding */ percent)
});

// EXTERNAL MODULE: ./src/templates/values/budget.ts
var values_budget = __nccwpck_require__(96109);
// EXTERNAL MODULE: ./src/templates/values/characters.ts
var characters = __nccwpck_require__(48124);
// EXTERNAL MODULE: ./src/templates/values/format.ts
var values_format = __nccwpck_require__(92967);
// EXTERNAL MODULE: ./src/templates/functions/define.ts
var functions_define = __nccwpck_require__(6926);
// EXTERNAL MODULE: ./src/templates/values/calls.ts
var calls = __nccwpck_require__(6219);
// EXTERNAL MODULE: ./src/templates/values/value.ts
var values_value = __nccwpck_require__(2231);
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
    const bare = formatMagnitude(Math.abs(number), directive);
    const text = directive.sharp && verb !== 'v' && verb !== 'b' ? withPoint(bare, directive) : bare;
    const filled = directive.zero && !directive.minus ? text.padStart(width - sign.length, '0') : text;
    return pad(sign + (/[EGX]/.test(verb) ? filled.toUpperCase() : filled), directive, budget);
}
function formatMagnitude(magnitude, { verb, precision }) {
    const places = precision ?? DEFAULT_PRECISION;
    switch (verb.toLowerCase()) {
        case 'e':
            return scientific(round(exactDigits(magnitude), places + 1), places);
        case 'f': {
            const exact = exactDigits(magnitude);
            return fixed(round(exact, exact.point + places), places);
        }
        case 'b': {
            const { mantissa, exponent } = binaryParts(magnitude);
            return `${mantissa}p${exponentText(exponent, 1)}`;
        }
        case 'x':
            return hexadecimal(magnitude, precision);
        default:
            return verb === 'v' && precision === undefined ? (0,values_value/* formatNumber */.ZV)(magnitude) : general(magnitude, precision);
    }
}
/** `mantissa × 2^exponent`. */
function binaryParts(magnitude) {
    const bits = new BigUint64Array(new Float64Array([magnitude]).buffer)[0] ?? 0n;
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
function exactDigits(magnitude) {
    if (magnitude === 0)
        return trimmed('', 1);
    const { mantissa, exponent } = binaryParts(magnitude);
    const digits = String(exponent >= 0 ? mantissa << BigInt(exponent) : mantissa * 5n ** BigInt(-exponent));
    return trimmed(digits, digits.length + Math.min(exponent, 0));
}
function shortestDigits(magnitude) {
    const [mantissa = '', exponent] = magnitude.toExponential().split('e');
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
function general(magnitude, precision) {
    const significant = Math.max(precision ?? DEFAULT_PRECISION, 1);
    const number = precision === undefined ? shortestDigits(magnitude) : round(exactDigits(magnitude), significant);
    const { digits, point } = number;
    return point < -3 || point > significant
        ? scientific(number, digits.length - 1)
        : fixed(number, digits.length - point);
}
function hexadecimal(magnitude, places) {
    if (magnitude === 0)
        return `0x0${fraction('', places ?? 0)}p+00`;
    const { mantissa, exponent } = binaryParts(magnitude);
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
        throw new calls/* CallError */.RA(`%${directive.sharp ? '#' : ''}${verb} does not fit: ${subject}`, {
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
    return pad(raw ? `\`${shown}\`` : (0,values_format/* goQuote */.dg)(shown, budget, { asciiOnly: plus }), directive, budget);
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
/** Writes a value in Go's syntax, as `%#v` does. */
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
    return `${(0,values_value/* typeName */.go)(value)}{${(0,values_budget/* joinTexts */.B5)(items, ', ', budget)}}`;
}
const BASES = { b: 2, o: 8, O: 8, d: 10, x: 16, X: 16 };
function formatInteger(integer, directive, budget) {
    const { verb, width, precision, sharp } = directive;
    const withSpaces = { ...directive, zero: false };
    if (verb === 'c')
        return pad(characterOf(integer), directive, budget);
    if (verb === 'q') {
        return pad((0,values_format/* goQuote */.dg)(characterOf(integer), budget, { mark: "'", asciiOnly: directive.plus }), directive, budget);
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

;// CONCATENATED MODULE: ./src/templates/functions/printf/index.ts




const WIDTH = String.raw `(?:\[(?<widthIndex>\d+)\])?(?<widthStar>\*)|(?<width>\d+)`;
const PRECISION = String.raw `(?:\[(?<precisionIndex>\d+)\])?(?<precisionStar>\*)|(?<precision>\d*)`;
const VERB = String.raw `(?:\[(?<index>\d+)\])?(?<verb>[^]?)`;
/** `%s`, `%-8.2f`, `%[2]*[1]d` */
const DIRECTIVE = new RegExp(`%(?<flags>[-+# 0]{0,99})(?:${WIDTH})?(?:\\.(?:${PRECISION}))?${VERB}`, 'gu');
const VERBS = 'vTtbcdoOqxXUeEfFgGs';
const MAX_WIDTH = 1_000_000;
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
        throw new calls/* CallError */.RA(`the format asks for value ${next}, but ${values.length} follow${values.length === 1 ? 's' : ''} it`);
    };
    const takeSize = (index) => {
        const value = take(index);
        const size = (0,values_value/* integerOf */.cP)(value);
        if (size === undefined)
            throw (0,calls/* wrongArgument */.vD)(next, 'an integer for "*"', value);
        return Number(size);
    };
    const sizeIn = (digits) => (digits === undefined ? undefined : Number(digits));
    const text = (0,values_budget/* replaceMatches */.QX)(format, DIRECTIVE, budget, ({ groups = {} }) => {
        const { flags = '', verb = '' } = groups;
        budget.step();
        const width = groups.widthStar ? takeSize(groups.widthIndex) : sizeIn(groups.width);
        const precision = groups.precisionStar ? takeSize(groups.precisionIndex) : sizeIn(groups.precision);
        if (verb === '%')
            return '%';
        const directive = directiveOf(verb, flags, width, precision);
        const value = take(groups.index);
        return formatOperand(value, directive, next, budget);
    });
    if (!reordered && next < values.length) {
        throw new calls/* CallError */.RA(`the format uses ${next} of the ${values.length} values that follow it`);
    }
    return text;
}
function directiveOf(verb, flags, width, precision) {
    if (verb === '' || !VERBS.includes(verb)) {
        throw new calls/* CallError */.RA('the format has a "%" without a known verb', { hint: 'Write "%%" for a percent sign.' });
    }
    if (Math.abs(width ?? 0) > MAX_WIDTH || (precision ?? 0) > MAX_WIDTH) {
        throw new calls/* CallError */.RA(`a width or a precision passes the limit of ${MAX_WIDTH}`);
    }
    if ((precision ?? 0) < 0)
        throw new calls/* CallError */.RA('a precision must not be negative');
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
        return `${(0,values_budget/* joinTexts */.B5)(texts, ' ', budget)}\n`;
    }),
    printf: (0,functions_define/* deriving */.fn)(['string', '...any'], (format, values, { budget }) => printf(format, values, budget)),
    html: escaping((text, budget) => (0,values_budget/* replaceMatches */.QX)(text, /["'&<>\0]/g, budget, ([mark]) => HTML_ESCAPES[mark] ?? mark)),
    js: escaping((text, budget) => (0,values_budget/* replaceMatches */.QX)(text, /[\\'"<>&=]|[^ -\x7f]/gu, budget, ([character]) => escapeForJavaScript(character))),
    urlquery: escaping((text, budget) => (0,values_budget/* replaceMatches */.QX)((0,characters/* toByteString */.pv)(text, budget), /[^\w.~-]/g, budget, ([byte]) => (byte === ' ' ? '+' : percent(byte)))),
};
/** Puts a space between two values when neither is a string. */
function print(values, budget) {
    const texts = values.map((value, index) => {
        const spaced = index > 0 && typeof value !== 'string' && typeof values[index - 1] !== 'string';
        return (spaced ? ' ' : '') + (0,values_format/* formatValue */.Fl)(value, budget);
    });
    return (0,values_budget/* joinTexts */.B5)(texts, '', budget);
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

/***/ 98507:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   Bq: () => (/* binding */ trim),
/* harmony export */   Cn: () => (/* binding */ functions),
/* harmony export */   wE: () => (/* binding */ checkCount)
/* harmony export */ });
/* harmony import */ var _values_budget_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(96109);
/* harmony import */ var _values_calls_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(6219);
/* harmony import */ var _values_characters_js__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(48124);
/* harmony import */ var _values_format_js__WEBPACK_IMPORTED_MODULE_3__ = __nccwpck_require__(92967);
/* harmony import */ var _values_value_js__WEBPACK_IMPORTED_MODULE_4__ = __nccwpck_require__(2231);
/* harmony import */ var _conversions_js__WEBPACK_IMPORTED_MODULE_5__ = __nccwpck_require__(65476);
/* harmony import */ var _define_js__WEBPACK_IMPORTED_MODULE_6__ = __nccwpck_require__(6926);







const trimAll = (0,_define_js__WEBPACK_IMPORTED_MODULE_6__/* .deriving */ .fn)(['string', 'string'], (cutset, text, { budget }) => {
    budget.scanText(cutset.length);
    const unwanted = new Set(cutset);
    return trim(text, (character) => unwanted.has(character), budget);
});
const functions = {
    hello: (0,_define_js__WEBPACK_IMPORTED_MODULE_6__/* .plain */ .pj)([], () => 'Hello!'),
    upper: (0,_define_js__WEBPACK_IMPORTED_MODULE_6__/* .deriving */ .fn)(['string'], (text, { budget }) => (0,_values_characters_js__WEBPACK_IMPORTED_MODULE_2__/* .upper */ .js)(text, budget)),
    lower: (0,_define_js__WEBPACK_IMPORTED_MODULE_6__/* .deriving */ .fn)(['string'], (text, { budget }) => (0,_values_characters_js__WEBPACK_IMPORTED_MODULE_2__/* .lower */ .ib)(text, budget)),
    trim: (0,_define_js__WEBPACK_IMPORTED_MODULE_6__/* .deriving */ .fn)(['string'], (text, { budget }) => trim(text, _values_characters_js__WEBPACK_IMPORTED_MODULE_2__/* .isSpace */ .xC, budget)),
    trimAll,
    trimall: trimAll,
    trimPrefix: (0,_define_js__WEBPACK_IMPORTED_MODULE_6__/* .deriving */ .fn)(['string', 'string'], (prefix, text) => text.slice(text.startsWith(prefix) ? prefix.length : 0)),
    trimSuffix: (0,_define_js__WEBPACK_IMPORTED_MODULE_6__/* .deriving */ .fn)(['string', 'string'], (suffix, text) => text.endsWith(suffix) ? text.slice(0, text.length - suffix.length) : text),
    contains: (0,_define_js__WEBPACK_IMPORTED_MODULE_6__/* .plain */ .pj)(['string', 'string'], (part, text, { budget }) => {
        budget.searchText(text, part);
        return text.includes(part);
    }),
    hasPrefix: affixTest((text, part) => text.startsWith(part)),
    hasSuffix: affixTest((text, part) => text.endsWith(part)),
    substr: (0,_define_js__WEBPACK_IMPORTED_MODULE_6__/* .deriving */ .fn)(['int', 'int', 'string'], (start, end, text, { budget }) => (0,_values_characters_js__WEBPACK_IMPORTED_MODULE_2__/* .editBytes */ .gt)(text, budget, (bytes) => substring(bytes, start, end))),
    trunc: (0,_define_js__WEBPACK_IMPORTED_MODULE_6__/* .deriving */ .fn)(['int', 'string'], (length, text, { budget }) => (0,_values_characters_js__WEBPACK_IMPORTED_MODULE_2__/* .editBytes */ .gt)(text, budget, (bytes) => (length < 0 ? bytes.slice(length) : bytes.slice(0, length)))),
    repeat: (0,_define_js__WEBPACK_IMPORTED_MODULE_6__/* .deriving */ .fn)(['int', 'string'], (count, text, { budget }) => repeat(text, count, budget)),
    indent: (0,_define_js__WEBPACK_IMPORTED_MODULE_6__/* .deriving */ .fn)(['int', 'string'], (width, text, { budget }) => indent(text, width, budget)),
    nindent: (0,_define_js__WEBPACK_IMPORTED_MODULE_6__/* .deriving */ .fn)(['int', 'string'], (width, text, { budget }) => `\n${indent(text, width, budget)}`),
    replace: (0,_define_js__WEBPACK_IMPORTED_MODULE_6__/* .deriving */ .fn)(['string', 'string', 'string'], (old, replacement, text, { budget }) => replace(text, old, replacement, budget)),
    quote: joiningArguments((text, budget) => (0,_values_format_js__WEBPACK_IMPORTED_MODULE_3__/* .goQuote */ .dg)(text, budget)),
    squote: joiningArguments((text) => `'${text}'`),
    cat: joiningArguments((text) => text),
    plural: (0,_define_js__WEBPACK_IMPORTED_MODULE_6__/* .plain */ .pj)(['string', 'string', 'int'], (one, many, count) => (count === 1 ? one : many)),
    join: (0,_define_js__WEBPACK_IMPORTED_MODULE_6__/* .deriving */ .fn)(['string', 'any'], (separator, list, { budget }) => (0,_values_budget_js__WEBPACK_IMPORTED_MODULE_0__/* .joinTexts */ .B5)((0,_conversions_js__WEBPACK_IMPORTED_MODULE_5__/* .toStrings */ .o8)(list, budget), separator, budget)),
    splitList: (0,_define_js__WEBPACK_IMPORTED_MODULE_6__/* .deriving */ .fn)(['string', 'string'], (separator, text, { budget }) => (0,_values_value_js__WEBPACK_IMPORTED_MODULE_4__/* .typed */ .nE)('[]string', split(text, separator, -1, budget))),
    split: (0,_define_js__WEBPACK_IMPORTED_MODULE_6__/* .deriving */ .fn)(['string', 'string'], (separator, text, { budget }) => numbered(split(text, separator, -1, budget), budget)),
    splitn: (0,_define_js__WEBPACK_IMPORTED_MODULE_6__/* .deriving */ .fn)(['string', 'int', 'string'], (separator, limit, text, { budget }) => numbered(split(text, separator, limit, budget), budget)),
    sortAlpha: (0,_define_js__WEBPACK_IMPORTED_MODULE_6__/* .deriving */ .fn)(['any'], (list, { budget }) => {
        const texts = Array.isArray(list) ? (0,_conversions_js__WEBPACK_IMPORTED_MODULE_5__/* .toStrings */ .o8)(list, budget) : [(0,_values_format_js__WEBPACK_IMPORTED_MODULE_3__/* .formatValue */ .Fl)(list, budget)];
        const length = texts.reduce((sum, text) => sum + text.length, 0);
        budget.step((Math.log2(texts.length + 1) * (texts.length + length / 16)) / 8);
        // Sprig sorts a list of strings in place, and templates can see that.
        return (0,_values_value_js__WEBPACK_IMPORTED_MODULE_4__/* .typed */ .nE)('[]string', (0,_values_value_js__WEBPACK_IMPORTED_MODULE_4__/* .sortStrings */ .Hz)((0,_values_value_js__WEBPACK_IMPORTED_MODULE_4__/* .typeName */ .go)(list) === '[]string' ? list : texts));
    }),
};
function affixTest(test) {
    return (0,_define_js__WEBPACK_IMPORTED_MODULE_6__/* .plain */ .pj)(['string', 'string'], (part, text, { budget }) => {
        budget.readText(part.length);
        return test(text, part);
    });
}
/** Writes each argument but nil, with spaces between. */
function joiningArguments(write) {
    return (0,_define_js__WEBPACK_IMPORTED_MODULE_6__/* .deriving */ .fn)(['...any'], (values, { budget }) => {
        const texts = (0,_conversions_js__WEBPACK_IMPORTED_MODULE_5__/* .toStrings */ .o8)(values, budget).map((text) => write(text, budget));
        return (0,_values_budget_js__WEBPACK_IMPORTED_MODULE_0__/* .joinTexts */ .B5)(texts, ' ', budget);
    });
}
function trim(text, isUnwanted, budget) {
    const drops = (from, to) => {
        budget.scanText(1);
        return isUnwanted(text.slice(from, to));
    };
    let [start, end] = [0, text.length];
    while (start < end && drops(start, start + (0,_values_characters_js__WEBPACK_IMPORTED_MODULE_2__/* .widthAt */ .oG)(text, start)))
        start += (0,_values_characters_js__WEBPACK_IMPORTED_MODULE_2__/* .widthAt */ .oG)(text, start);
    while (start < end && drops(end - (0,_values_characters_js__WEBPACK_IMPORTED_MODULE_2__/* .widthAt */ .oG)(text, end - 2), end))
        end -= (0,_values_characters_js__WEBPACK_IMPORTED_MODULE_2__/* .widthAt */ .oG)(text, end - 2);
    return text.slice(start, end);
}
function substring(bytes, start, end) {
    const from = Math.max(start, 0);
    const to = start >= 0 && (end < 0 || end > bytes.length) ? bytes.length : end;
    if (from > to || to > bytes.length)
        throw new _values_calls_js__WEBPACK_IMPORTED_MODULE_1__/* .CallError */ .RA(`the bounds are out of range: the length is ${bytes.length}`);
    return bytes.slice(from, to);
}
function checkCount(count) {
    if (count < 0)
        throw new _values_calls_js__WEBPACK_IMPORTED_MODULE_1__/* .CallError */ .RA('the count must not be negative');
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
function replace(text, old, replacement, budget) {
    if (old === '')
        return (0,_values_budget_js__WEBPACK_IMPORTED_MODULE_0__/* .joinTexts */ .B5)(['', ...split(text, '', -1, budget), ''], replacement, budget);
    budget.searchText(text, old);
    const result = new _values_budget_js__WEBPACK_IMPORTED_MODULE_0__/* .TextBuilder */ .tW(budget);
    let copied = 0;
    for (let found = text.indexOf(old); found >= 0; found = text.indexOf(old, copied)) {
        budget.scanText(1);
        result.add(text.slice(copied, found) + replacement);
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
        const end = separator === '' ? start + (0,_values_characters_js__WEBPACK_IMPORTED_MODULE_2__/* .widthAt */ .oG)(text, start) : text.indexOf(separator, start);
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
    return (0,_values_value_js__WEBPACK_IMPORTED_MODULE_4__/* .typed */ .nE)('map[string]string', new Map(pieces.map((piece, index) => [`_${index}`, piece])));
}


/***/ }),

/***/ 170:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   C: () => (/* binding */ functions),
/* harmony export */   H: () => (/* binding */ refuseIfRestricted)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__nccwpck_require__.n(node_path__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _values_budget_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(96109);
/* harmony import */ var _values_calls_js__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(6219);
/* harmony import */ var _values_characters_js__WEBPACK_IMPORTED_MODULE_3__ = __nccwpck_require__(48124);
/* harmony import */ var _define_js__WEBPACK_IMPORTED_MODULE_4__ = __nccwpck_require__(6926);





const STEPS_PER_FILE = 50;
const base = onPath((path) => node_path__WEBPACK_IMPORTED_MODULE_0__.posix.basename(path) || (path === '' ? '.' : '/'));
const clean = onPath(cleanPath);
const dir = onPath((path) => cleanPath(path.slice(0, path.lastIndexOf('/') + 1)));
const ext = onPath((path) => (path.lastIndexOf('.') > path.lastIndexOf('/') ? path.slice(path.lastIndexOf('.')) : ''));
const isAbs = (0,_define_js__WEBPACK_IMPORTED_MODULE_4__/* .plain */ .pj)(['string'], (path) => path.startsWith('/'));
/** `DB_PASSWORD`, `APIKEY`, `SENTRY_DSN`, but not `KEYCLOAK_URL` or `BYPASS`. */
const SECRET_NAME = /secret|token|passw|passphrase|credential|private|kubeconfig|connection_?string|(key|_pwd)$|(^|_)(keys?|pass|auth|authorization|creds|pat|dsn|salt)(_|\d*$)/i;
/** `://app:hunter2@` */
const URL_WITH_PASSWORD = /:\/\/[^\s/:@]*:[^\s/@]+@/;
/** `${NAME}`, an unclosed `${`, a shell's one-character name, or `$NAME`. */
const REFERENCE = /\$(?:\{([^}]{0,255})\}|\{|([*#$@!?\d-]|\w+))/g;
const functions = {
    insertFile: (0,_define_js__WEBPACK_IMPORTED_MODULE_4__/* .plain */ .pj)(['string'], (path, { readFile, budget }) => {
        budget.step(STEPS_PER_FILE);
        return (0,_values_characters_js__WEBPACK_IMPORTED_MODULE_3__/* .textOf */ .b6)(readFile(path).bytes, budget);
    }),
    insertTemplate: (0,_define_js__WEBPACK_IMPORTED_MODULE_4__/* .plain */ .pj)(['string'], (path, { insertTemplate, budget }) => {
        budget.step(STEPS_PER_FILE);
        return insertTemplate(path);
    }),
    include: (0,_define_js__WEBPACK_IMPORTED_MODULE_4__/* .plain */ .pj)(['string', 'any'], (name, data, { include }) => include(name, data)),
    base,
    clean,
    dir,
    ext,
    isAbs,
    // The `os` forms use slashes too, so that a manifest is the same wherever it is rendered.
    osBase: base,
    osClean: clean,
    osDir: dir,
    osExt: ext,
    osIsAbs: isAbs,
    env: (0,_define_js__WEBPACK_IMPORTED_MODULE_4__/* .plain */ .pj)(['string'], (name, context) => {
        refuseIfRestricted(context);
        return variable(name, context);
    }),
    expandenv: (0,_define_js__WEBPACK_IMPORTED_MODULE_4__/* .deriving */ .fn)(['string'], (text, context) => {
        refuseIfRestricted(context);
        context.budget.step(text.length);
        return (0,_values_budget_js__WEBPACK_IMPORTED_MODULE_1__/* .replaceMatches */ .QX)(text, REFERENCE, context.budget, ([, braced, bare]) => variable(braced ?? bare ?? '', context));
    }),
};
function onPath(edit) {
    return (0,_define_js__WEBPACK_IMPORTED_MODULE_4__/* .deriving */ .fn)(['string'], (path, { budget }) => {
        budget.step(path.length / 2);
        return edit(path);
    });
}
function cleanPath(path) {
    const rooted = path.startsWith('/');
    const names = [];
    for (const name of path.split('/')) {
        if (name === '' || name === '.')
            continue;
        if (name === '..' && (rooted || (names.at(-1) ?? '..') !== '..'))
            names.pop();
        else
            names.push(name);
    }
    return (rooted ? '/' : '') + names.join('/') || '.';
}
function refuseIfRestricted({ restricted }) {
    if (!restricted)
        return;
    throw new _values_calls_js__WEBPACK_IMPORTED_MODULE_2__/* .CallError */ .RA('is turned off in restricted mode and in remote templates', {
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

/***/ 26688:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   E3: () => (/* binding */ readString),
/* harmony export */   JI: () => (/* binding */ readInteger),
/* harmony export */   SE: () => (/* binding */ readCharacter),
/* harmony export */   kz: () => (/* binding */ readNumber)
/* harmony export */ });
/* harmony import */ var _core_bytes_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(79596);
/* harmony import */ var _values_value_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(2231);


// Each function gives `undefined` for a literal that Go's specification does not allow.
const MAX_LITERAL_LENGTH = 2000;
const DIGITS = String.raw `\d+(?:_\d+)*`;
const HEX_DIGITS = String.raw `[\da-f]+(?:_[\da-f]+)*`;
/** `1_000`, `0x1f`, `0b10`, `0644` */
const INTEGER = /^[+-]?(?:0x(?:_?[\da-f])+|0b(?:_?[01])+|0o(?:_?[0-7])+|0(?:_?[0-7])*|[1-9](?:_?\d)*)$/i;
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
    const integer = readInteger(text);
    if (integer === undefined)
        return /[.ep]/.test(text) ? readFloat(text) : undefined;
    // Only a literal without a sign may be a uint64.
    return integer >= _values_value_js__WEBPACK_IMPORTED_MODULE_1__/* .INT64_MIN */ .bO && integer < 2n ** (text.startsWith('+') ? 63n : 64n) ? integer : undefined;
}
function readInteger(text) {
    if (!INTEGER.test(text))
        return undefined;
    const magnitude = BigInt(text.replace(/[-+_]/g, '').replace(/^0(?=\d)/, '0o'));
    return text.startsWith('-') ? -magnitude : magnitude;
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
    return real === undefined || imaginary === undefined ? undefined : new _values_value_js__WEBPACK_IMPORTED_MODULE_1__/* .Complex */ .pr(real, imaginary);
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
        return isStrayByte ? (0,_core_bytes_js__WEBPACK_IMPORTED_MODULE_0__/* .fromBytes */ .uK)(Buffer.of(code)) : String.fromCodePoint(code ?? 0);
    });
    // Bytes that were escaped one by one may make a character together.
    return valid ? (0,_core_bytes_js__WEBPACK_IMPORTED_MODULE_0__/* .fromBytes */ .uK)((0,_core_bytes_js__WEBPACK_IMPORTED_MODULE_0__/* .toBytes */ .ZJ)(text)) : undefined;
}
function readCharacter(written) {
    const inner = written.slice(1, -1);
    const [whole, escape] = new RegExp(`^${ESCAPE.source}|^.`, 'su').exec(inner) ?? [];
    if (whole !== inner)
        return undefined;
    const code = escape === undefined ? inner.codePointAt(0) : readEscape(escape, "'");
    return code === undefined ? undefined : BigInt(code);
}


/***/ }),

/***/ 30905:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   Bs: () => (/* binding */ joinHints),
/* harmony export */   Dy: () => (/* binding */ HELM_FUNCTIONS),
/* harmony export */   Qm: () => (/* binding */ otherToolHint),
/* harmony export */   WK: () => (/* binding */ valuesFileHint),
/* harmony export */   zb: () => (/* binding */ hintForMissing)
/* harmony export */ });
/* harmony import */ var _core_data_js__WEBPACK_IMPORTED_MODULE_3__ = __nccwpck_require__(70455);
/* harmony import */ var _core_field_paths_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(74550);
/* harmony import */ var _core_suggest_js__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(32085);
/* harmony import */ var _secrets_ordinary_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(32747);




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
const MAX_KEYS_LISTED = 12;
const MAX_MAPS_SEARCHED = 10_000;
/** `values.yaml`, `values-prod.yml` */
const HELM_VALUES_FILE = /^values([-.].*)?\.ya?ml$/;
/** `kind: Secret` */
const SECRET_KIND = /^kind: *["']?Secret["']?\s*$/m;
/** The likeliest reason why the map `holder` has no `name`, and what to do. */
function hintForMissing(holder, name, context) {
    if (!(holder instanceof Map))
        return undefined;
    if (holder !== context.copy) {
        const listed = holder.size > 0 && holder.size <= MAX_KEYS_LISTED;
        const keys = listed ? `The map has: ${[...holder.keys()].join(', ')}.` : undefined;
        return replacedMapHint(holder, name, context) ?? (0,_core_suggest_js__WEBPACK_IMPORTED_MODULE_2__/* .didYouMean */ .a)(name, holder.keys()) ?? keys;
    }
    const helmValues = context.package ? undefined : context.templates.find((file) => HELM_VALUES_FILE.test(file.name));
    if (helmValues?.bytes.includes(name))
        return valuesFileHint(helmValues.name);
    const whereToSet = (0,_secrets_ordinary_js__WEBPACK_IMPORTED_MODULE_1__/* .isSecretKey */ .uE)(name) || isInSecret(context)
        ? `If "${name}" is a secret, give it in "secret-vars" or in a file that SOPS has encrypted. Otherwise set it in the set's "values".`
        : `Set "${name}" in the set's "values", under "global" or in its default.yaml.`;
    return (0,_core_suggest_js__WEBPACK_IMPORTED_MODULE_2__/* .didYouMean */ .a)(name, holder.keys()) ?? whereToSet;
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
    const [winner, loser] = [path, [...path, name]].map((each) => sources.find(({ values }) => (0,_core_data_js__WEBPACK_IMPORTED_MODULE_3__/* .valueAt */ .f)(values, each) !== undefined));
    if (winner === undefined || loser === undefined || winner === loser)
        return undefined;
    const [here, there] = [winner, loser].map((source) => source.originOf(source.values, String(path[0])));
    return `"${(0,_core_field_paths_js__WEBPACK_IMPORTED_MODULE_0__/* .formatValuePath */ .Er)(path)}" at ${here} replaces the whole map at ${there}, which has "${name}". To merge maps key by key, add "merge: deep" to the cluster file.`;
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

/***/ 54314:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   AF: () => (/* binding */ endOfMatch),
/* harmony export */   HU: () => (/* binding */ LineMap),
/* harmony export */   Lc: () => (/* binding */ endOfQuoted),
/* harmony export */   TL: () => (/* binding */ quoted),
/* harmony export */   kL: () => (/* binding */ Source)
/* harmony export */ });
/* harmony import */ var _core_collections_js__WEBPACK_IMPORTED_MODULE_3__ = __nccwpck_require__(75478);
/* harmony import */ var _core_limits_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(36419);
/* harmony import */ var _core_problems_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(68155);
/* harmony import */ var _core_text_js__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(72020);




/** A longer line is not quoted at all: cutting it could halve a secret, and masking would miss the half. */
const MAX_EXCERPT_LENGTH = 1000;
/** A name is looked up in one step of the budget, so its length must be bounded. */
const MAX_NAME_LENGTH = 1000;
/** A template's text. Tokens and nodes hold offsets into it, which become lines only when someone asks. */
class Source {
    text;
    at;
    path;
    lineStarts;
    constructor(text, at, 
    /** The template's path, relative to the set's folder. */
    path) {
        this.text = text;
        this.at = at;
        this.path = path;
    }
    lineOf(offset) {
        this.lineStarts ??= (0,_core_text_js__WEBPACK_IMPORTED_MODULE_2__/* .findLineStarts */ .jb)(this.text);
        return (0,_core_collections_js__WEBPACK_IMPORTED_MODULE_3__/* .lastAtOrBefore */ .A)(this.lineStarts, offset) + 1;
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
/** Where a match of the sticky `pattern` at `start` ends; `start` when there is none. */
function endOfMatch(pattern, text, start) {
    pattern.lastIndex = start;
    return pattern.test(text) ? pattern.lastIndex : start;
}
/** The offset after the quote that closes the one at `start`, or -1. A regex would overflow on a long string. */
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
/** Quotes a piece of a template for a message. A long one becomes the word "text": the location shows it. */
function quoted(piece) {
    return piece.length > 80 || piece.includes('\n') ? 'text' : piece.includes('"') ? piece : `"${piece}"`;
}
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
    /** Maps each line of `output` to the template line that made its first character after the indentation. */
    linesOf(output) {
        let lineStarts;
        return (renderedLine) => {
            lineStarts ??= (0,_core_text_js__WEBPACK_IMPORTED_MODULE_2__/* .findLineStarts */ .jb)(output);
            const first = endOfMatch(INDENTATION, output, lineStarts[renderedLine - 1] ?? output.length);
            const position = Math.max(0, Math.min(first, output.length - 1));
            const piece = (0,_core_collections_js__WEBPACK_IMPORTED_MODULE_3__/* .lastAtOrBefore */ .A)(this.starts, position);
            const origin = this.origins[piece] ?? 0;
            return this.source.lineOf(origin < 0 ? ~origin : origin + position - (this.starts[piece] ?? 0));
        };
    }
}


/***/ }),

/***/ 18017:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   J: () => (/* binding */ noNeeds),
/* harmony export */   W: () => (/* binding */ STEPS_PER_TOKEN)
/* harmony export */ });
/** Parsing a token costs more time and memory than running it does. */
const STEPS_PER_TOKEN = 2;
function noNeeds() {
    return { functions: new Set(), inserted: new Set(), included: new Set() };
}


/***/ }),

/***/ 96109:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   B5: () => (/* binding */ joinTexts),
/* harmony export */   D9: () => (/* binding */ STEPS_PER_COLLECTION),
/* harmony export */   QX: () => (/* binding */ replaceMatches),
/* harmony export */   __: () => (/* binding */ Budget),
/* harmony export */   kP: () => (/* binding */ checkDepth),
/* harmony export */   oC: () => (/* binding */ LimitError),
/* harmony export */   tW: () => (/* binding */ TextBuilder)
/* harmony export */ });
/* harmony import */ var _core_heap_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(1877);
/* harmony import */ var _core_limits_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(36419);
/* harmony import */ var _core_problems_js__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(68155);



// Bulk work is counted in steps too, at rates that keep a run that spends them all under ten seconds and 1 GiB.
const CHARACTERS_MADE_PER_STEP = 32;
const CHARACTERS_READ_PER_STEP = 128;
const CHARACTERS_SCANNED_PER_STEP = 4;
const ITEMS_COPIED_PER_STEP = 4;
const MAX_QUICK_SEARCH_LENGTH = 250;
/** Even an empty list or map takes as much memory as several other values. */
const STEPS_PER_COLLECTION = 4;
/** Text is held twice while its pieces are joined, and may take two bytes for each character. */
const MAX_OUTPUT_BYTES = Math.min(_core_limits_js__WEBPACK_IMPORTED_MODULE_1__/* .LIMITS */ .b.outputBytes, _core_heap_js__WEBPACK_IMPORTED_MODULE_0__/* .HEAP_BYTES */ .J / 4);
/** A limit was reached. Functions that ignore errors never ignore this one. */
class LimitError extends _core_problems_js__WEBPACK_IMPORTED_MODULE_2__/* .UserError */ .yo {
}
/** What the templates of one run may still spend. Charge it before doing the work. */
class Budget {
    steps = 0;
    outputBytes = 0;
    /** Whether a limit of the whole run is passed, so that rendering more files would only repeat the error. */
    get exhausted() {
        return this.steps > _core_limits_js__WEBPACK_IMPORTED_MODULE_1__/* .LIMITS */ .b.steps || this.outputBytes > MAX_OUTPUT_BYTES;
    }
    step(count = 1) {
        this.steps += count;
        if (this.steps <= _core_limits_js__WEBPACK_IMPORTED_MODULE_1__/* .LIMITS */ .b.steps)
            return;
        throw new LimitError(`The templates pass the limit of ${_core_limits_js__WEBPACK_IMPORTED_MODULE_1__/* .LIMITS */ .b.steps / 1e6} million steps`, {
            hint: 'Look for a huge count or a runaway loop. Long lists, long strings and key generation count as steps too.',
        });
    }
    /** Charges for text that goes into a rendered file. */
    output(bytes) {
        this.outputBytes += bytes;
        checkSize(this.outputBytes);
    }
    /** Charges for a string of this length that is about to be made. */
    makeText(length) {
        checkSize(length);
        this.step(length / CHARACTERS_MADE_PER_STEP);
    }
    /** Charges for a native pass over text, such as a comparison. */
    readText(length) {
        this.step(length / CHARACTERS_READ_PER_STEP);
    }
    /** Charges for a search. V8 finds a short part in linear time, but may compare a long one at every position. */
    searchText(text, part) {
        const comparisons = part.length > MAX_QUICK_SEARCH_LENGTH ? Math.max(0, text.length - part.length) * part.length : 0;
        this.readText(text.length + comparisons / 4);
    }
    /** Charges for work in JavaScript on each character. */
    scanText(length) {
        this.step(length / CHARACTERS_SCANNED_PER_STEP);
    }
    /** Charges for copying references to values that exist already. */
    copyItems(count) {
        this.step(count / ITEMS_COPIED_PER_STEP);
    }
}
function checkSize(length) {
    if (length <= MAX_OUTPUT_BYTES)
        return;
    if (length <= _core_limits_js__WEBPACK_IMPORTED_MODULE_1__/* .LIMITS */ .b.outputBytes)
        throw new LimitError([(0,_core_heap_js__WEBPACK_IMPORTED_MODULE_0__/* .exceedsHeap */ .y)('The output', 'Select fewer sets for one run')]);
    throw new LimitError(`The output passes the size limit of ${_core_limits_js__WEBPACK_IMPORTED_MODULE_1__/* .LIMITS */ .b.outputBytes / _core_limits_js__WEBPACK_IMPORTED_MODULE_1__/* .MIB */ .D} MiB`, {
        hint: 'Look for a huge count, or a loop that doubles a string.',
    });
}
function checkDepth(depth) {
    if (depth <= _core_limits_js__WEBPACK_IMPORTED_MODULE_1__/* .LIMITS */ .b.depth)
        return;
    throw new LimitError(`A value passes the nesting limit of ${_core_limits_js__WEBPACK_IMPORTED_MODULE_1__/* .LIMITS */ .b.depth} levels`, {
        hint: 'A map that "set" or "merge" has put inside itself has no end.',
    });
}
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
        checkSize(this.length);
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

/***/ 6219:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   EJ: () => (/* binding */ method),
/* harmony export */   Fb: () => (/* binding */ convertArgument),
/* harmony export */   RA: () => (/* binding */ CallError),
/* harmony export */   ZZ: () => (/* binding */ field),
/* harmony export */   g9: () => (/* binding */ callMethod),
/* harmony export */   hQ: () => (/* binding */ memberNames),
/* harmony export */   mL: () => (/* binding */ bindArguments),
/* harmony export */   q$: () => (/* binding */ withCallName),
/* harmony export */   vD: () => (/* binding */ wrongArgument)
/* harmony export */ });
/* harmony import */ var _core_problems_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(68155);
/* harmony import */ var _core_suggest_js__WEBPACK_IMPORTED_MODULE_3__ = __nccwpck_require__(32085);
/* harmony import */ var _format_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(92967);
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
            return number === undefined ? undefined : (0,_format_js__WEBPACK_IMPORTED_MODULE_1__/* .formatScalar */ .kQ)(number);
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
    return new CallError(`argument ${index + 1} must be ${wanted}, but is ${(0,_value_js__WEBPACK_IMPORTED_MODULE_2__/* .describeType */ .MF)(value)}`, { hint });
}
/** Checks the number of arguments and converts each to its parameter's type. */
function bindArguments(parameters, args) {
    const variadic = parameters.at(-1)?.startsWith('.') ?? false;
    const fixed = parameters.length - Number(variadic);
    if (variadic ? args.length < fixed : args.length !== fixed) {
        const count = `${variadic ? 'at least ' : ''}${fixed} argument${fixed === 1 ? '' : 's'}`;
        throw new CallError(`takes ${count}, but got ${args.length}`);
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
const STEPS_PER_METHOD = 20;
/** The fields and methods of a time, a version or a certificate. Other values have none. */
function memberNames(value) {
    return value instanceof _value_js__WEBPACK_IMPORTED_MODULE_2__/* .GoValue */ .Cs ? Object.keys(value.members()) : [];
}
/** Calls a method or, with no arguments, reads a field. Throws a `UserError` without a location. */
function callMethod(value, name, args, budget) {
    const members = value instanceof _value_js__WEBPACK_IMPORTED_MODULE_2__/* .GoValue */ .Cs ? value.members() : {};
    const member = Object.hasOwn(members, name) ? members[name] : undefined;
    if (member === undefined) {
        throw new _core_problems_js__WEBPACK_IMPORTED_MODULE_0__/* .UserError */ .yo(`There is no field or method "${name}" in ${(0,_value_js__WEBPACK_IMPORTED_MODULE_2__/* .describeType */ .MF)(value)}`, {
            hint: (0,_core_suggest_js__WEBPACK_IMPORTED_MODULE_3__/* .didYouMean */ .a)(name, Object.keys(members)),
        });
    }
    budget.step(STEPS_PER_METHOD);
    return withCallName(name, () => member(args, budget));
}
/** A fault in a call, in words that follow the name of the function or method. */
class CallError extends _core_problems_js__WEBPACK_IMPORTED_MODULE_0__/* .UserError */ .yo {
}
/** Puts `name` in front of the message of a `CallError`. */
function withCallName(name, call) {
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

/***/ 48124:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   $$: () => (/* binding */ bytesOf),
/* harmony export */   $N: () => (/* binding */ codeOf),
/* harmony export */   Ap: () => (/* binding */ titleCharacter),
/* harmony export */   C2: () => (/* binding */ isPrintable),
/* harmony export */   ER: () => (/* binding */ isAscii),
/* harmony export */   M_: () => (/* binding */ upperCharacter),
/* harmony export */   Nl: () => (/* binding */ hasStrayBytes),
/* harmony export */   Se: () => (/* binding */ hexDigits),
/* harmony export */   b6: () => (/* binding */ textOf),
/* harmony export */   dp: () => (/* binding */ byteLength),
/* harmony export */   gt: () => (/* binding */ editBytes),
/* harmony export */   hG: () => (/* binding */ lowerCharacter),
/* harmony export */   ib: () => (/* binding */ lower),
/* harmony export */   jO: () => (/* binding */ withoutStrayBytes),
/* harmony export */   js: () => (/* binding */ upper),
/* harmony export */   oG: () => (/* binding */ widthAt),
/* harmony export */   pv: () => (/* binding */ toByteString),
/* harmony export */   qL: () => (/* binding */ fromByteString),
/* harmony export */   t6: () => (/* binding */ SPACE),
/* harmony export */   xC: () => (/* binding */ isSpace)
/* harmony export */ });
/* harmony import */ var _core_bytes_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(79596);
/* harmony import */ var _budget_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(96109);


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
    return (0,_budget_js__WEBPACK_IMPORTED_MODULE_1__/* .replaceMatches */ .QX)(text, /\p{Cs}/gu, budget, () => '\ufffd');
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
/** How many UTF-16 units the character at `index` takes. */
function widthAt(text, index) {
    return (text.codePointAt(index) ?? 0) > 0xffff ? 2 : 1;
}
function codeOf(character) {
    return character.codePointAt(0) ?? 0;
}
// Go changes the case of each character by itself and into one character. JavaScript makes "SS" of "ß", and looks at
// the neighbours of a sigma.
function upperCharacter(character) {
    if (hasStrayBytes(character))
        return '\ufffd';
    // Greek letters with an iota below.
    if (/[\u1f80-\u1f87\u1f90-\u1f97\u1fa0-\u1fa7]/.test(character))
        return String.fromCharCode(codeOf(character) + 8);
    if (/[\u1fb3\u1fc3\u1ff3]/.test(character))
        return String.fromCharCode(codeOf(character) + 9);
    const upper = character.toUpperCase();
    return upper.length === character.length ? upper : character;
}
function lowerCharacter(character) {
    if (hasStrayBytes(character))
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
    return (0,_budget_js__WEBPACK_IMPORTED_MODULE_1__/* .replaceMatches */ .QX)(text, /[\0-\x7f]+|[^]/gu, budget, ([run]) => isAscii(run) ? run.toUpperCase() : upperCharacter(run));
}
function lower(text, budget) {
    return (0,_budget_js__WEBPACK_IMPORTED_MODULE_1__/* .replaceMatches */ .QX)(text, /[\0-\x7f]+|[^]/gu, budget, ([run]) => lowerCharacter(run));
}


/***/ }),

/***/ 92967:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   Fl: () => (/* binding */ formatValue),
/* harmony export */   dg: () => (/* binding */ goQuote),
/* harmony export */   jn: () => (/* binding */ isScalar),
/* harmony export */   kQ: () => (/* binding */ formatScalar),
/* harmony export */   xW: () => (/* binding */ formatNested)
/* harmony export */ });
/* harmony import */ var _budget_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(96109);
/* harmony import */ var _characters_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(48124);
/* harmony import */ var _value_js__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(2231);



function isScalar(value) {
    return typeof value !== 'object' || value === null || value instanceof _value_js__WEBPACK_IMPORTED_MODULE_2__/* .GoValue */ .Cs;
}
/** Go's `%v`; nil is `<nil>`. It needs a budget: a small value that shares its parts can print without end. */
function formatValue(value, budget) {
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
    const text = new _budget_js__WEBPACK_IMPORTED_MODULE_0__/* .TextBuilder */ .tW(budget);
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
    const escaped = (0,_budget_js__WEBPACK_IMPORTED_MODULE_0__/* .replaceMatches */ .QX)(text, /[^ -~]|["'\\]/gu, budget, ([character]) => {
        if (character === mark)
            return `\\${mark}`;
        const code = (0,_characters_js__WEBPACK_IMPORTED_MODULE_1__/* .codeOf */ .$N)(character);
        if (character !== '\\' && (0,_characters_js__WEBPACK_IMPORTED_MODULE_1__/* .isPrintable */ .C2)(character) && (code < 0x80 || !asciiOnly))
            return character;
        if (code < 0x80 || (0,_characters_js__WEBPACK_IMPORTED_MODULE_1__/* .hasStrayBytes */ .Nl)(character))
            return ESCAPES[character] ?? `\\x${(0,_characters_js__WEBPACK_IMPORTED_MODULE_1__/* .hexDigits */ .Se)(code & 0xff, 2)}`;
        return code < 0x10000 ? `\\u${(0,_characters_js__WEBPACK_IMPORTED_MODULE_1__/* .hexDigits */ .Se)(code, 4)}` : `\\U${(0,_characters_js__WEBPACK_IMPORTED_MODULE_1__/* .hexDigits */ .Se)(code, 8)}`;
    });
    return mark + escaped + mark;
}


/***/ }),

/***/ 2231:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   A7: () => (/* binding */ clampToInt64),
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
/* harmony export */   bO: () => (/* binding */ INT64_MIN),
/* harmony export */   cP: () => (/* binding */ integerOf),
/* harmony export */   go: () => (/* binding */ typeName),
/* harmony export */   nE: () => (/* binding */ typed),
/* harmony export */   pr: () => (/* binding */ Complex),
/* harmony export */   rl: () => (/* binding */ numberOf),
/* harmony export */   vh: () => (/* binding */ INT64_MAX),
/* harmony export */   yq: () => (/* binding */ nilIfEmpty)
/* harmony export */ });
/* harmony import */ var _core_bytes_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(79596);

/** An immutable value of a Go type that JavaScript lacks: an int64, a time, a version, a certificate. */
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
    constructor(value, kind = 'int64', type = kind) {
        super();
        this.value = value;
        this.kind = kind;
        this.type = type;
    }
    toString() {
        return this.value.toString();
    }
    toData() {
        return this.value;
    }
}
const INT64_MAX = 2n ** 63n - 1n;
const INT64_MIN = -(2n ** 63n);
function clampToInt64(integer) {
    return integer > INT64_MAX ? INT64_MAX : integer < INT64_MIN ? INT64_MIN : integer;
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
/** Whether Go's `if` takes the value as true: all but false, zero, nil and an empty string, list or map. */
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

/***/ 4339:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {


// EXPORTS
__nccwpck_require__.d(__webpack_exports__, {
  lM: () => (/* binding */ documentOf),
  hN: () => (/* binding */ parseYaml),
  gM: () => (/* binding */ readYaml)
});

// EXTERNAL MODULE: ./src/core/problems.ts
var problems = __nccwpck_require__(68155);
// EXTERNAL MODULE: ./src/core/text.ts
var core_text = __nccwpck_require__(72020);
// EXTERNAL MODULE: ./src/core/limits.ts
var limits = __nccwpck_require__(36419);
// EXTERNAL MODULE: ./src/yaml/scalars.ts
var scalars = __nccwpck_require__(33922);
// EXTERNAL MODULE: ./src/yaml/tree.ts
var tree = __nccwpck_require__(40639);
;// CONCATENATED MODULE: ./src/yaml/converter.ts




// Aliases cost nothing here, but printing or walking a value expands each one. kubectl stops at a hundredfold.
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
                this.warn(keyNode, `The last value wins, as ${describeKey(key)} is repeated`, hint, 'repeated-key');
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
    warn(node, message, hint, code) {
        const at = this.at(node);
        if (++this.warnings <= MAX_WARNINGS)
            this.settings.warn?.({ message, at, hint, code });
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

// EXTERNAL MODULE: external "node:module"
var external_node_module_ = __nccwpck_require__(98995);
;// CONCATENATED MODULE: ./src/yaml/faults.ts

const QUOTE_HINT = 'Put the value in quotes if it is meant as text.';
const INDENT_HINT = 'Check the indentation of this line and of the one before it.';
// Our words for the library's error codes. Its own messages quote the text, which may hold secrets.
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
// Mistakes that come with pasted text. The parser's error for them would not point to the cause.
const PASTE_MISTAKES = [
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
/** An error for one of `PASTE_MISTAKES` on the line of the syntax error or next to it, if there is one. */
function pasteError(text, { file, line }) {
    const lines = text.split('\n', line + 1);
    for (const near of [line, line - 1, line + 1]) {
        const [, cause, hint] = PASTE_MISTAKES.find(([pattern]) => pattern.test(lines[near - 1] ?? '')) ?? [];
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

;// CONCATENATED MODULE: ./src/yaml/full-parser.ts




/** Each token costs the library microseconds and 200 bytes. Long text and each new parse count as tokens too. */
const MAX_TOKENS = 1_000_000;
const CHARACTERS_PER_TOKEN = 40;
const TOKENS_PER_START = 20;
const SHARE_OF_PARTS = 0.9;
/** Parses any YAML whose lines end in LF, with the library. One instance serves one file, and bounds what it costs. */
class FullParser {
    file;
    exactEnd;
    tokens = 0;
    /** With `exactEnd`, a block scalar at the very end gets no line break added: Kontemplate adds none, kubectl does. */
    constructor(file, exactEnd = false) {
        this.file = file;
        this.exactEnd = exactEnd;
    }
    /** The first document, or an error that says what is wrong with it. */
    document(text) {
        const { file } = this;
        // Parsing in parts costs more tokens than parsing the whole, so they count half, to leave room for this pass.
        this.tokens /= 2;
        const scan = this.scan(text, 1);
        const { contents, fault } = compose(scan);
        if (fault === undefined)
            return { root: this.rootOf(contents, text, scan), extraLine: scan.extraLine };
        const { openers, lineAt } = scan;
        throw pasteError(text, { file, line: lineAt(fault.offset) }) ?? syntaxError(fault, openers, file, lineAt);
    }
    /** Parses one entry for the quick parser. Undefined if it is invalid alone, or if earlier parts cost too much. */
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
    const pairs = node.items.map(({ key, value }) => ({ key: inner(key), value: inner(value) }));
    return { kind: 'map', line, anchor, pairs };
}
const full_parser_require = (0,external_node_module_.createRequire)(import.meta.url);
let library;
/**
 * The library is loaded on first use, since plain YAML never needs it. Parsing is synchronous, so `import()` will not
 * do. The nearest package.json says what `#yaml` is: the package here, and a bundle of its own in dist/.
 */
function yamlLibrary() {
    return (library ??= full_parser_require('#yaml'));
}

// EXTERNAL MODULE: ./src/core/heap.ts + 1 modules
var heap = __nccwpck_require__(1877);
;// CONCATENATED MODULE: ./src/yaml/quick-parser.ts



/** Each value costs a few hundred bytes, so more would exhaust a small runner's memory. */
const MAX_VALUES = 2_000_000;
/** A value in a cluster file is held as a node, as data and in each copy of the values. */
const MAX_VALUES_IN_HEAP = heap/* HEAP_BYTES */.J / 800;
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
/** Thrown for syntax that this parser does not know. The library then parses that one entry of a map or list. */
const UNSUPPORTED = Symbol('unusual');
/** Thrown when the library cannot parse an entry alone either. It then parses the whole text. */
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
        if (error === UNSUPPORTED || error === BROKEN)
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
            throw UNSUPPORTED;
        return root;
    }
    block(depth) {
        if (depth >= limits/* LIMITS */.b.depth)
            throw UNSUPPORTED;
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
                    throw UNSUPPORTED;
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
            if (error !== UNSUPPORTED)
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
            throw UNSUPPORTED;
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
            throw UNSUPPORTED;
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
                throw UNSUPPORTED;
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
            throw UNSUPPORTED;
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
                    throw UNSUPPORTED;
                this.offset++;
                this.nextInBrackets();
                pairs.push({ key, value: this.flow(depth + 1) });
            }
            const next = this.nextInBrackets();
            if (next === ',')
                this.offset++;
            else if (next !== closer)
                throw UNSUPPORTED;
        }
        this.offset++;
        return opener === '[' ? { kind: 'list', line, items } : { kind: 'map', line, pairs };
    }
    scalarInBrackets() {
        const node = this.sees(MARKER) ? undefined : this.scalar(PLAIN_IN_BRACKETS);
        if (node === undefined)
            throw UNSUPPORTED;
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
            throw UNSUPPORTED;
        const lines = [];
        for (let start = this.offset + 1; start < text.length; start = this.offset + 1) {
            const spaces = this.spacesAt(start);
            const end = text.indexOf('\n', start);
            if (spaces < indent && start + spaces !== end)
                break;
            const content = text.slice(start + indent, end);
            if (end < 0 || (content !== '' && content.trim() === ''))
                throw UNSUPPORTED;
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
            throw UNSUPPORTED;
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
        if (++this.values <= Math.min(MAX_VALUES, MAX_VALUES_IN_HEAP))
            return;
        const at = { file: this.file, line: this.line };
        if (this.values <= MAX_VALUES)
            throw new tree/* YamlLimitError */.r3([{ ...(0,heap/* exceedsHeap */.y)('The YAML document', 'Split it'), at }]);
        throw new tree/* YamlLimitError */.r3(`The YAML document exceeds the limit of ${MAX_VALUES} values`, { at });
    }
}
/** A line break becomes a space, and an empty line a line break. Lines that stand further right have other rules. */
function fold(lines) {
    if (lines.some((line) => /^\s/.test(line)))
        throw UNSUPPORTED;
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
        throw UNSUPPORTED;
    }
}

;// CONCATENATED MODULE: ./src/yaml/read.ts





/** A control character other than a tab or a line break, or a byte that is not UTF-8. */
const UNREADABLE = /[\0-\x08\x0b\x0c\x0e-\x1f\ud800-\udfff]/u;
/** Reads one document as kubectl does. No error quotes the text: it may hold secrets. */
function readYaml(source, settings) {
    return documentOf(parseYaml(source, settings), settings, source.length);
}
/** Parses one document to its syntax tree, for callers that need to know how a value was written. */
function parseYaml(source, { file, holdsValues }) {
    const text = (0,core_text/* withoutMark */.E_)(source).replace(/\r\n?/g, '\n');
    checkCharacters(text, file);
    const library = new FullParser(file, holdsValues);
    return parseQuickly(text, file, library) ?? library.document(text);
}
/** Converts a syntax tree to data. `textLength` bounds how far its aliases may expand. */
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

/***/ 33922:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   d: () => (/* binding */ plainScalar),
/* harmony export */   x: () => (/* binding */ taggedScalar)
/* harmony export */ });
/* harmony import */ var _core_bytes_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(79596);

const TAG_PREFIX = 'tag:yaml.org,2002:';
/** `yes`, `Off`, `null` */
const WORD = /^(?:(y|yes|true|on)|(n|no|false|off)|null)$/i;
/** `0x1f`, `0644`, `-0b10` */
const PREFIXED_INTEGER = /^[-+]?0(?:x[\da-f]+|o?[0-7]+|b[01]+)$/i;
/** `12`, `.5`, `-1.e3` */
const DECIMAL = /^[-+]?(?:\.\d+|\d+(?:\.\d*)?)(?:e[-+]?\d+)?$/i;
const INFINITY = /^[-+]?\.(?:inf|Inf|INF)$/;
const NOT_A_NUMBER = /^\.(?:nan|NaN|NAN)$/;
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
    // Adding 0 turns -0 into 0, since an integer has no negative zero.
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
            return (0,_core_bytes_js__WEBPACK_IMPORTED_MODULE_0__/* .isStrictBase64 */ .DY)(letters) ? (0,_core_bytes_js__WEBPACK_IMPORTED_MODULE_0__/* .fromBytes */ .uK)(Buffer.from(letters, 'base64')) : undefined;
        }
        default:
            return text;
    }
}


/***/ }),

/***/ 40639:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   _F: () => (/* binding */ fieldOf),
/* harmony export */   gF: () => (/* binding */ fieldText),
/* harmony export */   ib: () => (/* binding */ emptyNode),
/* harmony export */   r3: () => (/* binding */ YamlLimitError),
/* harmony export */   xE: () => (/* binding */ nestingError)
/* harmony export */ });
/* harmony import */ var _core_limits_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(36419);
/* harmony import */ var _core_problems_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(68155);


function emptyNode(line) {
    return { kind: 'scalar', line, text: '', plain: true };
}
/** The value of the key `name`, if `node` is a map that has it. */
function fieldOf(node, name) {
    if (node.kind !== 'map')
        return undefined;
    return node.pairs.find(({ key }) => key.kind === 'scalar' && key.text === name)?.value;
}
function fieldText(node, name) {
    const field = fieldOf(node, name);
    return field?.kind === 'scalar' ? field.text : undefined;
}
/** A file that exceeds a limit of size or depth, as opposed to one that is not valid YAML. */
class YamlLimitError extends _core_problems_js__WEBPACK_IMPORTED_MODULE_1__/* .UserError */ .yo {
}
function nestingError(at) {
    return new YamlLimitError(`The YAML exceeds the limit of ${_core_limits_js__WEBPACK_IMPORTED_MODULE_0__/* .LIMITS */ .b.depth} levels of nesting`, { at });
}


/***/ }),

/***/ 42613:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("assert");

/***/ }),

/***/ 20181:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("buffer");

/***/ }),

/***/ 49140:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("constants");

/***/ }),

/***/ 76982:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("crypto");

/***/ }),

/***/ 24434:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("events");

/***/ }),

/***/ 79896:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("fs");

/***/ }),

/***/ 91943:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("fs/promises");

/***/ }),

/***/ 58611:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("http");

/***/ }),

/***/ 65692:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("https");

/***/ }),

/***/ 69278:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("net");

/***/ }),

/***/ 34589:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:assert");

/***/ }),

/***/ 16698:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:async_hooks");

/***/ }),

/***/ 4573:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:buffer");

/***/ }),

/***/ 31421:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:child_process");

/***/ }),

/***/ 37540:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:console");

/***/ }),

/***/ 77598:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:crypto");

/***/ }),

/***/ 53053:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:diagnostics_channel");

/***/ }),

/***/ 40610:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:dns");

/***/ }),

/***/ 78474:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:events");

/***/ }),

/***/ 73024:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:fs");

/***/ }),

/***/ 51455:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:fs/promises");

/***/ }),

/***/ 37067:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:http");

/***/ }),

/***/ 32467:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:http2");

/***/ }),

/***/ 44708:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:https");

/***/ }),

/***/ 98995:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:module");

/***/ }),

/***/ 77030:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:net");

/***/ }),

/***/ 48161:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:os");

/***/ }),

/***/ 76760:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:path");

/***/ }),

/***/ 643:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:perf_hooks");

/***/ }),

/***/ 1708:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:process");

/***/ }),

/***/ 41792:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:querystring");

/***/ }),

/***/ 57075:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:stream");

/***/ }),

/***/ 38321:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:stream/consumers");

/***/ }),

/***/ 46193:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:string_decoder");

/***/ }),

/***/ 58500:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:timers/promises");

/***/ }),

/***/ 41692:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:tls");

/***/ }),

/***/ 73136:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:url");

/***/ }),

/***/ 57975:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:util");

/***/ }),

/***/ 73429:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:util/types");

/***/ }),

/***/ 30714:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:vm");

/***/ }),

/***/ 75919:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:worker_threads");

/***/ }),

/***/ 38522:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:zlib");

/***/ }),

/***/ 70857:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("os");

/***/ }),

/***/ 16928:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("path");

/***/ }),

/***/ 2203:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("stream");

/***/ }),

/***/ 13193:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("string_decoder");

/***/ }),

/***/ 64756:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("tls");

/***/ }),

/***/ 52018:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("tty");

/***/ }),

/***/ 87016:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("url");

/***/ }),

/***/ 39023:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("util");

/***/ }),

/***/ 43106:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("zlib");

/***/ }),

/***/ 46530:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) => {

// ESM COMPAT FLAG
__nccwpck_require__.r(__webpack_exports__);

// EXPORTS
__nccwpck_require__.d(__webpack_exports__, {
  ExitCode: () => (/* binding */ ExitCode),
  addPath: () => (/* binding */ addPath),
  debug: () => (/* binding */ debug),
  endGroup: () => (/* binding */ endGroup),
  error: () => (/* binding */ error),
  exportVariable: () => (/* binding */ exportVariable),
  getBooleanInput: () => (/* binding */ getBooleanInput),
  getIDToken: () => (/* binding */ getIDToken),
  getInput: () => (/* binding */ getInput),
  getMultilineInput: () => (/* binding */ getMultilineInput),
  getState: () => (/* binding */ getState),
  group: () => (/* binding */ group),
  info: () => (/* binding */ info),
  isDebug: () => (/* binding */ isDebug),
  markdownSummary: () => (/* reexport */ markdownSummary),
  notice: () => (/* binding */ notice),
  platform: () => (/* reexport */ platform_namespaceObject),
  saveState: () => (/* binding */ saveState),
  setCommandEcho: () => (/* binding */ setCommandEcho),
  setFailed: () => (/* binding */ setFailed),
  setOutput: () => (/* binding */ setOutput),
  setSecret: () => (/* binding */ setSecret),
  startGroup: () => (/* binding */ startGroup),
  summary: () => (/* reexport */ summary),
  toPlatformPath: () => (/* reexport */ toPlatformPath),
  toPosixPath: () => (/* reexport */ toPosixPath),
  toWin32Path: () => (/* reexport */ toWin32Path),
  warning: () => (/* binding */ warning)
});

// NAMESPACE OBJECT: ./node_modules/@actions/core/lib/platform.js
var platform_namespaceObject = {};
__nccwpck_require__.r(platform_namespaceObject);
__nccwpck_require__.d(platform_namespaceObject, {
  arch: () => (arch),
  getDetails: () => (getDetails),
  isLinux: () => (isLinux),
  isMacOS: () => (isMacOS),
  isWindows: () => (isWindows),
  platform: () => (platform)
});

// EXTERNAL MODULE: external "os"
var external_os_ = __nccwpck_require__(70857);
;// CONCATENATED MODULE: ./node_modules/@actions/core/lib/utils.js
// We use any as a valid input type
/* eslint-disable @typescript-eslint/no-explicit-any */
/**
 * Sanitizes an input into a string so it can be passed into issueCommand safely
 * @param input input to sanitize into a string
 */
function toCommandValue(input) {
    if (input === null || input === undefined) {
        return '';
    }
    else if (typeof input === 'string' || input instanceof String) {
        return input;
    }
    return JSON.stringify(input);
}
/**
 *
 * @param annotationProperties
 * @returns The command properties to send with the actual annotation command
 * See IssueCommandProperties: https://github.com/actions/runner/blob/main/src/Runner.Worker/ActionCommandManager.cs#L646
 */
function toCommandProperties(annotationProperties) {
    if (!Object.keys(annotationProperties).length) {
        return {};
    }
    return {
        title: annotationProperties.title,
        file: annotationProperties.file,
        line: annotationProperties.startLine,
        endLine: annotationProperties.endLine,
        col: annotationProperties.startColumn,
        endColumn: annotationProperties.endColumn
    };
}
//# sourceMappingURL=utils.js.map
;// CONCATENATED MODULE: ./node_modules/@actions/core/lib/command.js


/**
 * Issues a command to the GitHub Actions runner
 *
 * @param command - The command name to issue
 * @param properties - Additional properties for the command (key-value pairs)
 * @param message - The message to include with the command
 * @remarks
 * This function outputs a specially formatted string to stdout that the Actions
 * runner interprets as a command. These commands can control workflow behavior,
 * set outputs, create annotations, mask values, and more.
 *
 * Command Format:
 *   ::name key=value,key=value::message
 *
 * @example
 * ```typescript
 * // Issue a warning annotation
 * issueCommand('warning', {}, 'This is a warning message');
 * // Output: ::warning::This is a warning message
 *
 * // Set an environment variable
 * issueCommand('set-env', { name: 'MY_VAR' }, 'some value');
 * // Output: ::set-env name=MY_VAR::some value
 *
 * // Add a secret mask
 * issueCommand('add-mask', {}, 'secretValue123');
 * // Output: ::add-mask::secretValue123
 * ```
 *
 * @internal
 * This is an internal utility function that powers the public API functions
 * such as setSecret, warning, error, and exportVariable.
 */
function issueCommand(command, properties, message) {
    const cmd = new Command(command, properties, message);
    process.stdout.write(cmd.toString() + external_os_.EOL);
}
function issue(name, message = '') {
    issueCommand(name, {}, message);
}
const CMD_STRING = '::';
class Command {
    constructor(command, properties, message) {
        if (!command) {
            command = 'missing.command';
        }
        this.command = command;
        this.properties = properties;
        this.message = message;
    }
    toString() {
        let cmdStr = CMD_STRING + this.command;
        if (this.properties && Object.keys(this.properties).length > 0) {
            cmdStr += ' ';
            let first = true;
            for (const key in this.properties) {
                if (this.properties.hasOwnProperty(key)) {
                    const val = this.properties[key];
                    if (val) {
                        if (first) {
                            first = false;
                        }
                        else {
                            cmdStr += ',';
                        }
                        cmdStr += `${key}=${escapeProperty(val)}`;
                    }
                }
            }
        }
        cmdStr += `${CMD_STRING}${escapeData(this.message)}`;
        return cmdStr;
    }
}
function escapeData(s) {
    return toCommandValue(s)
        .replace(/%/g, '%25')
        .replace(/\r/g, '%0D')
        .replace(/\n/g, '%0A');
}
function escapeProperty(s) {
    return toCommandValue(s)
        .replace(/%/g, '%25')
        .replace(/\r/g, '%0D')
        .replace(/\n/g, '%0A')
        .replace(/:/g, '%3A')
        .replace(/,/g, '%2C');
}
//# sourceMappingURL=command.js.map
// EXTERNAL MODULE: external "crypto"
var external_crypto_ = __nccwpck_require__(76982);
// EXTERNAL MODULE: external "fs"
var external_fs_ = __nccwpck_require__(79896);
;// CONCATENATED MODULE: ./node_modules/@actions/core/lib/file-command.js
// For internal use, subject to change.
// We use any as a valid input type
/* eslint-disable @typescript-eslint/no-explicit-any */




function issueFileCommand(command, message) {
    const filePath = process.env[`GITHUB_${command}`];
    if (!filePath) {
        throw new Error(`Unable to find environment variable for file command ${command}`);
    }
    if (!external_fs_.existsSync(filePath)) {
        throw new Error(`Missing file at path: ${filePath}`);
    }
    external_fs_.appendFileSync(filePath, `${toCommandValue(message)}${external_os_.EOL}`, {
        encoding: 'utf8'
    });
}
function prepareKeyValueMessage(key, value) {
    const delimiter = `ghadelimiter_${external_crypto_.randomUUID()}`;
    const convertedValue = toCommandValue(value);
    // These should realistically never happen, but just in case someone finds a
    // way to exploit uuid generation let's not allow keys or values that contain
    // the delimiter.
    if (key.includes(delimiter)) {
        throw new Error(`Unexpected input: name should not contain the delimiter "${delimiter}"`);
    }
    if (convertedValue.includes(delimiter)) {
        throw new Error(`Unexpected input: value should not contain the delimiter "${delimiter}"`);
    }
    return `${key}<<${delimiter}${external_os_.EOL}${convertedValue}${external_os_.EOL}${delimiter}`;
}
//# sourceMappingURL=file-command.js.map
// EXTERNAL MODULE: external "path"
var external_path_ = __nccwpck_require__(16928);
;// CONCATENATED MODULE: external "data:text/javascript,export const OidcClient = undefined"
var x = (y) => {
	var x = {}; __nccwpck_require__.d(x, y); return x
} 
var y = (x) => (() => (x))
const javascript_export_const_OidcClient_undefined_namespaceObject = x({ ["OidcClient"]: () => (__WEBPACK_EXTERNAL_MODULE_data_text_javascript_export_const_OidcClient_undefined_e13753dd__.OidcClient) });
;// CONCATENATED MODULE: ./node_modules/@actions/core/lib/summary.js
var __awaiter = (undefined && undefined.__awaiter) || function (thisArg, _arguments, P, generator) {
    function adopt(value) { return value instanceof P ? value : new P(function (resolve) { resolve(value); }); }
    return new (P || (P = Promise))(function (resolve, reject) {
        function fulfilled(value) { try { step(generator.next(value)); } catch (e) { reject(e); } }
        function rejected(value) { try { step(generator["throw"](value)); } catch (e) { reject(e); } }
        function step(result) { result.done ? resolve(result.value) : adopt(result.value).then(fulfilled, rejected); }
        step((generator = generator.apply(thisArg, _arguments || [])).next());
    });
};


const { access, appendFile, writeFile } = external_fs_.promises;
const SUMMARY_ENV_VAR = 'GITHUB_STEP_SUMMARY';
const SUMMARY_DOCS_URL = 'https://docs.github.com/actions/using-workflows/workflow-commands-for-github-actions#adding-a-job-summary';
class Summary {
    constructor() {
        this._buffer = '';
    }
    /**
     * Finds the summary file path from the environment, rejects if env var is not found or file does not exist
     * Also checks r/w permissions.
     *
     * @returns step summary file path
     */
    filePath() {
        return __awaiter(this, void 0, void 0, function* () {
            if (this._filePath) {
                return this._filePath;
            }
            const pathFromEnv = process.env[SUMMARY_ENV_VAR];
            if (!pathFromEnv) {
                throw new Error(`Unable to find environment variable for $${SUMMARY_ENV_VAR}. Check if your runtime environment supports job summaries.`);
            }
            try {
                yield access(pathFromEnv, external_fs_.constants.R_OK | external_fs_.constants.W_OK);
            }
            catch (_a) {
                throw new Error(`Unable to access summary file: '${pathFromEnv}'. Check if the file has correct read/write permissions.`);
            }
            this._filePath = pathFromEnv;
            return this._filePath;
        });
    }
    /**
     * Wraps content in an HTML tag, adding any HTML attributes
     *
     * @param {string} tag HTML tag to wrap
     * @param {string | null} content content within the tag
     * @param {[attribute: string]: string} attrs key-value list of HTML attributes to add
     *
     * @returns {string} content wrapped in HTML element
     */
    wrap(tag, content, attrs = {}) {
        const htmlAttrs = Object.entries(attrs)
            .map(([key, value]) => ` ${key}="${value}"`)
            .join('');
        if (!content) {
            return `<${tag}${htmlAttrs}>`;
        }
        return `<${tag}${htmlAttrs}>${content}</${tag}>`;
    }
    /**
     * Writes text in the buffer to the summary buffer file and empties buffer. Will append by default.
     *
     * @param {SummaryWriteOptions} [options] (optional) options for write operation
     *
     * @returns {Promise<Summary>} summary instance
     */
    write(options) {
        return __awaiter(this, void 0, void 0, function* () {
            const overwrite = !!(options === null || options === void 0 ? void 0 : options.overwrite);
            const filePath = yield this.filePath();
            const writeFunc = overwrite ? writeFile : appendFile;
            yield writeFunc(filePath, this._buffer, { encoding: 'utf8' });
            return this.emptyBuffer();
        });
    }
    /**
     * Clears the summary buffer and wipes the summary file
     *
     * @returns {Summary} summary instance
     */
    clear() {
        return __awaiter(this, void 0, void 0, function* () {
            return this.emptyBuffer().write({ overwrite: true });
        });
    }
    /**
     * Returns the current summary buffer as a string
     *
     * @returns {string} string of summary buffer
     */
    stringify() {
        return this._buffer;
    }
    /**
     * If the summary buffer is empty
     *
     * @returns {boolen} true if the buffer is empty
     */
    isEmptyBuffer() {
        return this._buffer.length === 0;
    }
    /**
     * Resets the summary buffer without writing to summary file
     *
     * @returns {Summary} summary instance
     */
    emptyBuffer() {
        this._buffer = '';
        return this;
    }
    /**
     * Adds raw text to the summary buffer
     *
     * @param {string} text content to add
     * @param {boolean} [addEOL=false] (optional) append an EOL to the raw text (default: false)
     *
     * @returns {Summary} summary instance
     */
    addRaw(text, addEOL = false) {
        this._buffer += text;
        return addEOL ? this.addEOL() : this;
    }
    /**
     * Adds the operating system-specific end-of-line marker to the buffer
     *
     * @returns {Summary} summary instance
     */
    addEOL() {
        return this.addRaw(external_os_.EOL);
    }
    /**
     * Adds an HTML codeblock to the summary buffer
     *
     * @param {string} code content to render within fenced code block
     * @param {string} lang (optional) language to syntax highlight code
     *
     * @returns {Summary} summary instance
     */
    addCodeBlock(code, lang) {
        const attrs = Object.assign({}, (lang && { lang }));
        const element = this.wrap('pre', this.wrap('code', code), attrs);
        return this.addRaw(element).addEOL();
    }
    /**
     * Adds an HTML list to the summary buffer
     *
     * @param {string[]} items list of items to render
     * @param {boolean} [ordered=false] (optional) if the rendered list should be ordered or not (default: false)
     *
     * @returns {Summary} summary instance
     */
    addList(items, ordered = false) {
        const tag = ordered ? 'ol' : 'ul';
        const listItems = items.map(item => this.wrap('li', item)).join('');
        const element = this.wrap(tag, listItems);
        return this.addRaw(element).addEOL();
    }
    /**
     * Adds an HTML table to the summary buffer
     *
     * @param {SummaryTableCell[]} rows table rows
     *
     * @returns {Summary} summary instance
     */
    addTable(rows) {
        const tableBody = rows
            .map(row => {
            const cells = row
                .map(cell => {
                if (typeof cell === 'string') {
                    return this.wrap('td', cell);
                }
                const { header, data, colspan, rowspan } = cell;
                const tag = header ? 'th' : 'td';
                const attrs = Object.assign(Object.assign({}, (colspan && { colspan })), (rowspan && { rowspan }));
                return this.wrap(tag, data, attrs);
            })
                .join('');
            return this.wrap('tr', cells);
        })
            .join('');
        const element = this.wrap('table', tableBody);
        return this.addRaw(element).addEOL();
    }
    /**
     * Adds a collapsable HTML details element to the summary buffer
     *
     * @param {string} label text for the closed state
     * @param {string} content collapsable content
     *
     * @returns {Summary} summary instance
     */
    addDetails(label, content) {
        const element = this.wrap('details', this.wrap('summary', label) + content);
        return this.addRaw(element).addEOL();
    }
    /**
     * Adds an HTML image tag to the summary buffer
     *
     * @param {string} src path to the image you to embed
     * @param {string} alt text description of the image
     * @param {SummaryImageOptions} options (optional) addition image attributes
     *
     * @returns {Summary} summary instance
     */
    addImage(src, alt, options) {
        const { width, height } = options || {};
        const attrs = Object.assign(Object.assign({}, (width && { width })), (height && { height }));
        const element = this.wrap('img', null, Object.assign({ src, alt }, attrs));
        return this.addRaw(element).addEOL();
    }
    /**
     * Adds an HTML section heading element
     *
     * @param {string} text heading text
     * @param {number | string} [level=1] (optional) the heading level, default: 1
     *
     * @returns {Summary} summary instance
     */
    addHeading(text, level) {
        const tag = `h${level}`;
        const allowedTag = ['h1', 'h2', 'h3', 'h4', 'h5', 'h6'].includes(tag)
            ? tag
            : 'h1';
        const element = this.wrap(allowedTag, text);
        return this.addRaw(element).addEOL();
    }
    /**
     * Adds an HTML thematic break (<hr>) to the summary buffer
     *
     * @returns {Summary} summary instance
     */
    addSeparator() {
        const element = this.wrap('hr', null);
        return this.addRaw(element).addEOL();
    }
    /**
     * Adds an HTML line break (<br>) to the summary buffer
     *
     * @returns {Summary} summary instance
     */
    addBreak() {
        const element = this.wrap('br', null);
        return this.addRaw(element).addEOL();
    }
    /**
     * Adds an HTML blockquote to the summary buffer
     *
     * @param {string} text quote text
     * @param {string} cite (optional) citation url
     *
     * @returns {Summary} summary instance
     */
    addQuote(text, cite) {
        const attrs = Object.assign({}, (cite && { cite }));
        const element = this.wrap('blockquote', text, attrs);
        return this.addRaw(element).addEOL();
    }
    /**
     * Adds an HTML anchor tag to the summary buffer
     *
     * @param {string} text link text/content
     * @param {string} href hyperlink
     *
     * @returns {Summary} summary instance
     */
    addLink(text, href) {
        const element = this.wrap('a', text, { href });
        return this.addRaw(element).addEOL();
    }
}
const _summary = new Summary();
/**
 * @deprecated use `core.summary`
 */
const markdownSummary = _summary;
const summary = _summary;
//# sourceMappingURL=summary.js.map
;// CONCATENATED MODULE: ./node_modules/@actions/core/lib/path-utils.js

/**
 * toPosixPath converts the given path to the posix form. On Windows, \\ will be
 * replaced with /.
 *
 * @param pth. Path to transform.
 * @return string Posix path.
 */
function toPosixPath(pth) {
    return pth.replace(/[\\]/g, '/');
}
/**
 * toWin32Path converts the given path to the win32 form. On Linux, / will be
 * replaced with \\.
 *
 * @param pth. Path to transform.
 * @return string Win32 path.
 */
function toWin32Path(pth) {
    return pth.replace(/[/]/g, '\\');
}
/**
 * toPlatformPath converts the given path to a platform-specific path. It does
 * this by replacing instances of / and \ with the platform-specific path
 * separator.
 *
 * @param pth The path to platformize.
 * @return string The platform-specific path.
 */
function toPlatformPath(pth) {
    return pth.replace(/[/\\]/g, external_path_.sep);
}
//# sourceMappingURL=path-utils.js.map
// EXTERNAL MODULE: ./node_modules/@actions/exec/lib/exec.js + 5 modules
var exec = __nccwpck_require__(22876);
;// CONCATENATED MODULE: ./node_modules/@actions/core/lib/platform.js
var platform_awaiter = (undefined && undefined.__awaiter) || function (thisArg, _arguments, P, generator) {
    function adopt(value) { return value instanceof P ? value : new P(function (resolve) { resolve(value); }); }
    return new (P || (P = Promise))(function (resolve, reject) {
        function fulfilled(value) { try { step(generator.next(value)); } catch (e) { reject(e); } }
        function rejected(value) { try { step(generator["throw"](value)); } catch (e) { reject(e); } }
        function step(result) { result.done ? resolve(result.value) : adopt(result.value).then(fulfilled, rejected); }
        step((generator = generator.apply(thisArg, _arguments || [])).next());
    });
};


const getWindowsInfo = () => platform_awaiter(void 0, void 0, void 0, function* () {
    const { stdout: version } = yield exec/* getExecOutput */.H('powershell -command "(Get-CimInstance -ClassName Win32_OperatingSystem).Version"', undefined, {
        silent: true
    });
    const { stdout: name } = yield exec/* getExecOutput */.H('powershell -command "(Get-CimInstance -ClassName Win32_OperatingSystem).Caption"', undefined, {
        silent: true
    });
    return {
        name: name.trim(),
        version: version.trim()
    };
});
const getMacOsInfo = () => platform_awaiter(void 0, void 0, void 0, function* () {
    var _a, _b, _c, _d;
    const { stdout } = yield exec/* getExecOutput */.H('sw_vers', undefined, {
        silent: true
    });
    const version = (_b = (_a = stdout.match(/ProductVersion:\s*(.+)/)) === null || _a === void 0 ? void 0 : _a[1]) !== null && _b !== void 0 ? _b : '';
    const name = (_d = (_c = stdout.match(/ProductName:\s*(.+)/)) === null || _c === void 0 ? void 0 : _c[1]) !== null && _d !== void 0 ? _d : '';
    return {
        name,
        version
    };
});
const getLinuxInfo = () => platform_awaiter(void 0, void 0, void 0, function* () {
    const { stdout } = yield exec/* getExecOutput */.H('lsb_release', ['-i', '-r', '-s'], {
        silent: true
    });
    const [name, version] = stdout.trim().split('\n');
    return {
        name,
        version
    };
});
const platform = external_os_.platform();
const arch = external_os_.arch();
const isWindows = platform === 'win32';
const isMacOS = platform === 'darwin';
const isLinux = platform === 'linux';
function getDetails() {
    return platform_awaiter(this, void 0, void 0, function* () {
        return Object.assign(Object.assign({}, (yield (isWindows
            ? getWindowsInfo()
            : isMacOS
                ? getMacOsInfo()
                : getLinuxInfo()))), { platform,
            arch,
            isWindows,
            isMacOS,
            isLinux });
    });
}
//# sourceMappingURL=platform.js.map
;// CONCATENATED MODULE: ./node_modules/@actions/core/lib/core.js
var core_awaiter = (undefined && undefined.__awaiter) || function (thisArg, _arguments, P, generator) {
    function adopt(value) { return value instanceof P ? value : new P(function (resolve) { resolve(value); }); }
    return new (P || (P = Promise))(function (resolve, reject) {
        function fulfilled(value) { try { step(generator.next(value)); } catch (e) { reject(e); } }
        function rejected(value) { try { step(generator["throw"](value)); } catch (e) { reject(e); } }
        function step(result) { result.done ? resolve(result.value) : adopt(result.value).then(fulfilled, rejected); }
        step((generator = generator.apply(thisArg, _arguments || [])).next());
    });
};






/**
 * The code to exit an action
 */
var ExitCode;
(function (ExitCode) {
    /**
     * A code indicating that the action was successful
     */
    ExitCode[ExitCode["Success"] = 0] = "Success";
    /**
     * A code indicating that the action was a failure
     */
    ExitCode[ExitCode["Failure"] = 1] = "Failure";
})(ExitCode || (ExitCode = {}));
//-----------------------------------------------------------------------
// Variables
//-----------------------------------------------------------------------
/**
 * Sets env variable for this action and future actions in the job
 * @param name the name of the variable to set
 * @param val the value of the variable. Non-string values will be converted to a string via JSON.stringify
 */
// eslint-disable-next-line @typescript-eslint/no-explicit-any
function exportVariable(name, val) {
    const convertedVal = toCommandValue(val);
    process.env[name] = convertedVal;
    const filePath = process.env['GITHUB_ENV'] || '';
    if (filePath) {
        return issueFileCommand('ENV', prepareKeyValueMessage(name, val));
    }
    issueCommand('set-env', { name }, convertedVal);
}
/**
 * Registers a secret which will get masked from logs
 *
 * @param secret - Value of the secret to be masked
 * @remarks
 * This function instructs the Actions runner to mask the specified value in any
 * logs produced during the workflow run. Once registered, the secret value will
 * be replaced with asterisks (***) whenever it appears in console output, logs,
 * or error messages.
 *
 * This is useful for protecting sensitive information such as:
 * - API keys
 * - Access tokens
 * - Authentication credentials
 * - URL parameters containing signatures (SAS tokens)
 *
 * Note that masking only affects future logs; any previous appearances of the
 * secret in logs before calling this function will remain unmasked.
 *
 * @example
 * ```typescript
 * // Register an API token as a secret
 * const apiToken = "abc123xyz456";
 * setSecret(apiToken);
 *
 * // Now any logs containing this value will show *** instead
 * console.log(`Using token: ${apiToken}`); // Outputs: "Using token: ***"
 * ```
 */
function setSecret(secret) {
    issueCommand('add-mask', {}, secret);
}
/**
 * Prepends inputPath to the PATH (for this action and future actions)
 * @param inputPath
 */
function addPath(inputPath) {
    const filePath = process.env['GITHUB_PATH'] || '';
    if (filePath) {
        issueFileCommand('PATH', inputPath);
    }
    else {
        issueCommand('add-path', {}, inputPath);
    }
    process.env['PATH'] = `${inputPath}${external_path_.delimiter}${process.env['PATH']}`;
}
/**
 * Gets the value of an input.
 * Unless trimWhitespace is set to false in InputOptions, the value is also trimmed.
 * Returns an empty string if the value is not defined.
 *
 * @param     name     name of the input to get
 * @param     options  optional. See InputOptions.
 * @returns   string
 */
function getInput(name, options) {
    const val = process.env[`INPUT_${name.replace(/ /g, '_').toUpperCase()}`] || '';
    if (options && options.required && !val) {
        throw new Error(`Input required and not supplied: ${name}`);
    }
    if (options && options.trimWhitespace === false) {
        return val;
    }
    return val.trim();
}
/**
 * Gets the values of an multiline input.  Each value is also trimmed.
 *
 * @param     name     name of the input to get
 * @param     options  optional. See InputOptions.
 * @returns   string[]
 *
 */
function getMultilineInput(name, options) {
    const inputs = getInput(name, options)
        .split('\n')
        .filter(x => x !== '');
    if (options && options.trimWhitespace === false) {
        return inputs;
    }
    return inputs.map(input => input.trim());
}
/**
 * Gets the input value of the boolean type in the YAML 1.2 "core schema" specification.
 * Support boolean input list: `true | True | TRUE | false | False | FALSE` .
 * The return value is also in boolean type.
 * ref: https://yaml.org/spec/1.2/spec.html#id2804923
 *
 * @param     name     name of the input to get
 * @param     options  optional. See InputOptions.
 * @returns   boolean
 */
function getBooleanInput(name, options) {
    const trueValue = ['true', 'True', 'TRUE'];
    const falseValue = ['false', 'False', 'FALSE'];
    const val = getInput(name, options);
    if (trueValue.includes(val))
        return true;
    if (falseValue.includes(val))
        return false;
    throw new TypeError(`Input does not meet YAML 1.2 "Core Schema" specification: ${name}\n` +
        `Support boolean input list: \`true | True | TRUE | false | False | FALSE\``);
}
/**
 * Sets the value of an output.
 *
 * @param     name     name of the output to set
 * @param     value    value to store. Non-string values will be converted to a string via JSON.stringify
 */
// eslint-disable-next-line @typescript-eslint/no-explicit-any
function setOutput(name, value) {
    const filePath = process.env['GITHUB_OUTPUT'] || '';
    if (filePath) {
        return issueFileCommand('OUTPUT', prepareKeyValueMessage(name, value));
    }
    process.stdout.write(external_os_.EOL);
    issueCommand('set-output', { name }, toCommandValue(value));
}
/**
 * Enables or disables the echoing of commands into stdout for the rest of the step.
 * Echoing is disabled by default if ACTIONS_STEP_DEBUG is not set.
 *
 */
function setCommandEcho(enabled) {
    issue('echo', enabled ? 'on' : 'off');
}
//-----------------------------------------------------------------------
// Results
//-----------------------------------------------------------------------
/**
 * Sets the action status to failed.
 * When the action exits it will be with an exit code of 1
 * @param message add error issue message
 */
function setFailed(message) {
    process.exitCode = ExitCode.Failure;
    error(message);
}
//-----------------------------------------------------------------------
// Logging Commands
//-----------------------------------------------------------------------
/**
 * Gets whether Actions Step Debug is on or not
 */
function isDebug() {
    return process.env['RUNNER_DEBUG'] === '1';
}
/**
 * Writes debug message to user log
 * @param message debug message
 */
function debug(message) {
    issueCommand('debug', {}, message);
}
/**
 * Adds an error issue
 * @param message error issue message. Errors will be converted to string via toString()
 * @param properties optional properties to add to the annotation.
 */
function error(message, properties = {}) {
    issueCommand('error', toCommandProperties(properties), message instanceof Error ? message.toString() : message);
}
/**
 * Adds a warning issue
 * @param message warning issue message. Errors will be converted to string via toString()
 * @param properties optional properties to add to the annotation.
 */
function warning(message, properties = {}) {
    issueCommand('warning', toCommandProperties(properties), message instanceof Error ? message.toString() : message);
}
/**
 * Adds a notice issue
 * @param message notice issue message. Errors will be converted to string via toString()
 * @param properties optional properties to add to the annotation.
 */
function notice(message, properties = {}) {
    issueCommand('notice', toCommandProperties(properties), message instanceof Error ? message.toString() : message);
}
/**
 * Writes info to log with console.log.
 * @param message info message
 */
function info(message) {
    process.stdout.write(message + external_os_.EOL);
}
/**
 * Begin an output group.
 *
 * Output until the next `groupEnd` will be foldable in this group
 *
 * @param name The name of the output group
 */
function startGroup(name) {
    issue('group', name);
}
/**
 * End an output group.
 */
function endGroup() {
    issue('endgroup');
}
/**
 * Wrap an asynchronous function call in a group.
 *
 * Returns the same type as the function itself.
 *
 * @param name The name of the group
 * @param fn The function to wrap in the group
 */
function group(name, fn) {
    return core_awaiter(this, void 0, void 0, function* () {
        startGroup(name);
        let result;
        try {
            result = yield fn();
        }
        finally {
            endGroup();
        }
        return result;
    });
}
//-----------------------------------------------------------------------
// Wrapper action state
//-----------------------------------------------------------------------
/**
 * Saves state for current action, the state can only be retrieved by this action's post job execution.
 *
 * @param     name     name of the state to store
 * @param     value    value to store. Non-string values will be converted to a string via JSON.stringify
 */
// eslint-disable-next-line @typescript-eslint/no-explicit-any
function saveState(name, value) {
    const filePath = process.env['GITHUB_STATE'] || '';
    if (filePath) {
        return issueFileCommand('STATE', prepareKeyValueMessage(name, value));
    }
    issueCommand('save-state', { name }, toCommandValue(value));
}
/**
 * Gets the value of an state set by this action's main execution.
 *
 * @param     name     name of the state to get
 * @returns   string
 */
function getState(name) {
    return process.env[`STATE_${name}`] || '';
}
function getIDToken(aud) {
    return core_awaiter(this, void 0, void 0, function* () {
        return yield javascript_export_const_OidcClient_undefined_namespaceObject.OidcClient.getIDToken(aud);
    });
}
/**
 * Summary exports
 */

/**
 * @deprecated use core.summary
 */

/**
 * Path exports
 */

/**
 * Platform utilities exports
 */

//# sourceMappingURL=core.js.map

/***/ }),

/***/ 22876:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) => {


// EXPORTS
__nccwpck_require__.d(__webpack_exports__, {
  H: () => (/* binding */ getExecOutput)
});

// UNUSED EXPORTS: exec

// EXTERNAL MODULE: external "string_decoder"
var external_string_decoder_ = __nccwpck_require__(13193);
// EXTERNAL MODULE: external "os"
var external_os_ = __nccwpck_require__(70857);
// EXTERNAL MODULE: external "events"
var external_events_ = __nccwpck_require__(24434);
;// CONCATENATED MODULE: external "child_process"
const external_child_process_namespaceObject = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("child_process");
// EXTERNAL MODULE: external "path"
var external_path_ = __nccwpck_require__(16928);
// EXTERNAL MODULE: external "assert"
var external_assert_ = __nccwpck_require__(42613);
// EXTERNAL MODULE: external "fs"
var external_fs_ = __nccwpck_require__(79896);
;// CONCATENATED MODULE: ./node_modules/@actions/io/lib/io-util.js
var __awaiter = (undefined && undefined.__awaiter) || function (thisArg, _arguments, P, generator) {
    function adopt(value) { return value instanceof P ? value : new P(function (resolve) { resolve(value); }); }
    return new (P || (P = Promise))(function (resolve, reject) {
        function fulfilled(value) { try { step(generator.next(value)); } catch (e) { reject(e); } }
        function rejected(value) { try { step(generator["throw"](value)); } catch (e) { reject(e); } }
        function step(result) { result.done ? resolve(result.value) : adopt(result.value).then(fulfilled, rejected); }
        step((generator = generator.apply(thisArg, _arguments || [])).next());
    });
};


const { chmod, copyFile, lstat, mkdir, open: io_util_open, readdir, rename, rm, rmdir, stat, symlink, unlink } = external_fs_.promises;
// export const {open} = 'fs'
const IS_WINDOWS = process.platform === 'win32';
/**
 * Custom implementation of readlink to ensure Windows junctions
 * maintain trailing backslash for backward compatibility with Node.js < 24
 *
 * In Node.js 20, Windows junctions (directory symlinks) always returned paths
 * with trailing backslashes. Node.js 24 removed this behavior, which breaks
 * code that relied on this format for path operations.
 *
 * This implementation restores the Node 20 behavior by adding a trailing
 * backslash to all junction results on Windows.
 */
function readlink(fsPath) {
    return __awaiter(this, void 0, void 0, function* () {
        const result = yield fs.promises.readlink(fsPath);
        // On Windows, restore Node 20 behavior: add trailing backslash to all results
        // since junctions on Windows are always directory links
        if (IS_WINDOWS && !result.endsWith('\\')) {
            return `${result}\\`;
        }
        return result;
    });
}
// See https://github.com/nodejs/node/blob/d0153aee367422d0858105abec186da4dff0a0c5/deps/uv/include/uv/win.h#L691
const UV_FS_O_EXLOCK = 0x10000000;
const READONLY = external_fs_.constants.O_RDONLY;
function exists(fsPath) {
    return __awaiter(this, void 0, void 0, function* () {
        try {
            yield stat(fsPath);
        }
        catch (err) {
            if (err.code === 'ENOENT') {
                return false;
            }
            throw err;
        }
        return true;
    });
}
function isDirectory(fsPath_1) {
    return __awaiter(this, arguments, void 0, function* (fsPath, useStat = false) {
        const stats = useStat ? yield stat(fsPath) : yield lstat(fsPath);
        return stats.isDirectory();
    });
}
/**
 * On OSX/Linux, true if path starts with '/'. On Windows, true for paths like:
 * \, \hello, \\hello\share, C:, and C:\hello (and corresponding alternate separator cases).
 */
function isRooted(p) {
    p = normalizeSeparators(p);
    if (!p) {
        throw new Error('isRooted() parameter "p" cannot be empty');
    }
    if (IS_WINDOWS) {
        return (p.startsWith('\\') || /^[A-Z]:/i.test(p) // e.g. \ or \hello or \\hello
        ); // e.g. C: or C:\hello
    }
    return p.startsWith('/');
}
/**
 * Best effort attempt to determine whether a file exists and is executable.
 * @param filePath    file path to check
 * @param extensions  additional file extensions to try
 * @return if file exists and is executable, returns the file path. otherwise empty string.
 */
function tryGetExecutablePath(filePath, extensions) {
    return __awaiter(this, void 0, void 0, function* () {
        let stats = undefined;
        try {
            // test file exists
            stats = yield stat(filePath);
        }
        catch (err) {
            if (err.code !== 'ENOENT') {
                // eslint-disable-next-line no-console
                console.log(`Unexpected error attempting to determine if executable file exists '${filePath}': ${err}`);
            }
        }
        if (stats && stats.isFile()) {
            if (IS_WINDOWS) {
                // on Windows, test for valid extension
                const upperExt = external_path_.extname(filePath).toUpperCase();
                if (extensions.some(validExt => validExt.toUpperCase() === upperExt)) {
                    return filePath;
                }
            }
            else {
                if (isUnixExecutable(stats)) {
                    return filePath;
                }
            }
        }
        // try each extension
        const originalFilePath = filePath;
        for (const extension of extensions) {
            filePath = originalFilePath + extension;
            stats = undefined;
            try {
                stats = yield stat(filePath);
            }
            catch (err) {
                if (err.code !== 'ENOENT') {
                    // eslint-disable-next-line no-console
                    console.log(`Unexpected error attempting to determine if executable file exists '${filePath}': ${err}`);
                }
            }
            if (stats && stats.isFile()) {
                if (IS_WINDOWS) {
                    // preserve the case of the actual file (since an extension was appended)
                    try {
                        const directory = external_path_.dirname(filePath);
                        const upperName = external_path_.basename(filePath).toUpperCase();
                        for (const actualName of yield readdir(directory)) {
                            if (upperName === actualName.toUpperCase()) {
                                filePath = external_path_.join(directory, actualName);
                                break;
                            }
                        }
                    }
                    catch (err) {
                        // eslint-disable-next-line no-console
                        console.log(`Unexpected error attempting to determine the actual case of the file '${filePath}': ${err}`);
                    }
                    return filePath;
                }
                else {
                    if (isUnixExecutable(stats)) {
                        return filePath;
                    }
                }
            }
        }
        return '';
    });
}
function normalizeSeparators(p) {
    p = p || '';
    if (IS_WINDOWS) {
        // convert slashes on Windows
        p = p.replace(/\//g, '\\');
        // remove redundant slashes
        return p.replace(/\\\\+/g, '\\');
    }
    // remove redundant slashes
    return p.replace(/\/\/+/g, '/');
}
// on Mac/Linux, test the execute bit
//     R   W  X  R  W X R W X
//   256 128 64 32 16 8 4 2 1
function isUnixExecutable(stats) {
    return ((stats.mode & 1) > 0 ||
        ((stats.mode & 8) > 0 &&
            process.getgid !== undefined &&
            stats.gid === process.getgid()) ||
        ((stats.mode & 64) > 0 &&
            process.getuid !== undefined &&
            stats.uid === process.getuid()));
}
// Get the path of cmd.exe in windows
function getCmdPath() {
    var _a;
    return (_a = process.env['COMSPEC']) !== null && _a !== void 0 ? _a : `cmd.exe`;
}
//# sourceMappingURL=io-util.js.map
;// CONCATENATED MODULE: ./node_modules/@actions/io/lib/io.js
var io_awaiter = (undefined && undefined.__awaiter) || function (thisArg, _arguments, P, generator) {
    function adopt(value) { return value instanceof P ? value : new P(function (resolve) { resolve(value); }); }
    return new (P || (P = Promise))(function (resolve, reject) {
        function fulfilled(value) { try { step(generator.next(value)); } catch (e) { reject(e); } }
        function rejected(value) { try { step(generator["throw"](value)); } catch (e) { reject(e); } }
        function step(result) { result.done ? resolve(result.value) : adopt(result.value).then(fulfilled, rejected); }
        step((generator = generator.apply(thisArg, _arguments || [])).next());
    });
};



/**
 * Copies a file or folder.
 * Based off of shelljs - https://github.com/shelljs/shelljs/blob/9237f66c52e5daa40458f94f9565e18e8132f5a6/src/cp.js
 *
 * @param     source    source path
 * @param     dest      destination path
 * @param     options   optional. See CopyOptions.
 */
function cp(source_1, dest_1) {
    return io_awaiter(this, arguments, void 0, function* (source, dest, options = {}) {
        const { force, recursive, copySourceDirectory } = readCopyOptions(options);
        const destStat = (yield ioUtil.exists(dest)) ? yield ioUtil.stat(dest) : null;
        // Dest is an existing file, but not forcing
        if (destStat && destStat.isFile() && !force) {
            return;
        }
        // If dest is an existing directory, should copy inside.
        const newDest = destStat && destStat.isDirectory() && copySourceDirectory
            ? path.join(dest, path.basename(source))
            : dest;
        if (!(yield ioUtil.exists(source))) {
            throw new Error(`no such file or directory: ${source}`);
        }
        const sourceStat = yield ioUtil.stat(source);
        if (sourceStat.isDirectory()) {
            if (!recursive) {
                throw new Error(`Failed to copy. ${source} is a directory, but tried to copy without recursive flag.`);
            }
            else {
                yield cpDirRecursive(source, newDest, 0, force);
            }
        }
        else {
            if (path.relative(source, newDest) === '') {
                // a file cannot be copied to itself
                throw new Error(`'${newDest}' and '${source}' are the same file`);
            }
            yield io_copyFile(source, newDest, force);
        }
    });
}
/**
 * Moves a path.
 *
 * @param     source    source path
 * @param     dest      destination path
 * @param     options   optional. See MoveOptions.
 */
function mv(source_1, dest_1) {
    return io_awaiter(this, arguments, void 0, function* (source, dest, options = {}) {
        if (yield ioUtil.exists(dest)) {
            let destExists = true;
            if (yield ioUtil.isDirectory(dest)) {
                // If dest is directory copy src into dest
                dest = path.join(dest, path.basename(source));
                destExists = yield ioUtil.exists(dest);
            }
            if (destExists) {
                if (options.force == null || options.force) {
                    yield rmRF(dest);
                }
                else {
                    throw new Error('Destination already exists');
                }
            }
        }
        yield mkdirP(path.dirname(dest));
        yield ioUtil.rename(source, dest);
    });
}
/**
 * Remove a path recursively with force
 *
 * @param inputPath path to remove
 */
function rmRF(inputPath) {
    return io_awaiter(this, void 0, void 0, function* () {
        if (ioUtil.IS_WINDOWS) {
            // Check for invalid characters
            // https://docs.microsoft.com/en-us/windows/win32/fileio/naming-a-file
            if (/[*"<>|]/.test(inputPath)) {
                throw new Error('File path must not contain `*`, `"`, `<`, `>` or `|` on Windows');
            }
        }
        try {
            // note if path does not exist, error is silent
            yield ioUtil.rm(inputPath, {
                force: true,
                maxRetries: 3,
                recursive: true,
                retryDelay: 300
            });
        }
        catch (err) {
            throw new Error(`File was unable to be removed ${err}`);
        }
    });
}
/**
 * Make a directory.  Creates the full path with folders in between
 * Will throw if it fails
 *
 * @param   fsPath        path to create
 * @returns Promise<void>
 */
function mkdirP(fsPath) {
    return io_awaiter(this, void 0, void 0, function* () {
        ok(fsPath, 'a path argument must be provided');
        yield ioUtil.mkdir(fsPath, { recursive: true });
    });
}
/**
 * Returns path of a tool had the tool actually been invoked.  Resolves via paths.
 * If you check and the tool does not exist, it will throw.
 *
 * @param     tool              name of the tool
 * @param     check             whether to check if tool exists
 * @returns   Promise<string>   path to tool
 */
function which(tool, check) {
    return io_awaiter(this, void 0, void 0, function* () {
        if (!tool) {
            throw new Error("parameter 'tool' is required");
        }
        // recursive when check=true
        if (check) {
            const result = yield which(tool, false);
            if (!result) {
                if (IS_WINDOWS) {
                    throw new Error(`Unable to locate executable file: ${tool}. Please verify either the file path exists or the file can be found within a directory specified by the PATH environment variable. Also verify the file has a valid extension for an executable file.`);
                }
                else {
                    throw new Error(`Unable to locate executable file: ${tool}. Please verify either the file path exists or the file can be found within a directory specified by the PATH environment variable. Also check the file mode to verify the file is executable.`);
                }
            }
            return result;
        }
        const matches = yield findInPath(tool);
        if (matches && matches.length > 0) {
            return matches[0];
        }
        return '';
    });
}
/**
 * Returns a list of all occurrences of the given tool on the system path.
 *
 * @returns   Promise<string[]>  the paths of the tool
 */
function findInPath(tool) {
    return io_awaiter(this, void 0, void 0, function* () {
        if (!tool) {
            throw new Error("parameter 'tool' is required");
        }
        // build the list of extensions to try
        const extensions = [];
        if (IS_WINDOWS && process.env['PATHEXT']) {
            for (const extension of process.env['PATHEXT'].split(external_path_.delimiter)) {
                if (extension) {
                    extensions.push(extension);
                }
            }
        }
        // if it's rooted, return it if exists. otherwise return empty.
        if (isRooted(tool)) {
            const filePath = yield tryGetExecutablePath(tool, extensions);
            if (filePath) {
                return [filePath];
            }
            return [];
        }
        // if any path separators, return empty
        if (tool.includes(external_path_.sep)) {
            return [];
        }
        // build the list of directories
        //
        // Note, technically "where" checks the current directory on Windows. From a toolkit perspective,
        // it feels like we should not do this. Checking the current directory seems like more of a use
        // case of a shell, and the which() function exposed by the toolkit should strive for consistency
        // across platforms.
        const directories = [];
        if (process.env.PATH) {
            for (const p of process.env.PATH.split(external_path_.delimiter)) {
                if (p) {
                    directories.push(p);
                }
            }
        }
        // find all matches
        const matches = [];
        for (const directory of directories) {
            const filePath = yield tryGetExecutablePath(external_path_.join(directory, tool), extensions);
            if (filePath) {
                matches.push(filePath);
            }
        }
        return matches;
    });
}
function readCopyOptions(options) {
    const force = options.force == null ? true : options.force;
    const recursive = Boolean(options.recursive);
    const copySourceDirectory = options.copySourceDirectory == null
        ? true
        : Boolean(options.copySourceDirectory);
    return { force, recursive, copySourceDirectory };
}
function cpDirRecursive(sourceDir, destDir, currentDepth, force) {
    return io_awaiter(this, void 0, void 0, function* () {
        // Ensure there is not a run away recursive copy
        if (currentDepth >= 255)
            return;
        currentDepth++;
        yield mkdirP(destDir);
        const files = yield ioUtil.readdir(sourceDir);
        for (const fileName of files) {
            const srcFile = `${sourceDir}/${fileName}`;
            const destFile = `${destDir}/${fileName}`;
            const srcFileStat = yield ioUtil.lstat(srcFile);
            if (srcFileStat.isDirectory()) {
                // Recurse
                yield cpDirRecursive(srcFile, destFile, currentDepth, force);
            }
            else {
                yield io_copyFile(srcFile, destFile, force);
            }
        }
        // Change the mode for the newly created directory
        yield ioUtil.chmod(destDir, (yield ioUtil.stat(sourceDir)).mode);
    });
}
// Buffered file copy
function io_copyFile(srcFile, destFile, force) {
    return io_awaiter(this, void 0, void 0, function* () {
        if ((yield ioUtil.lstat(srcFile)).isSymbolicLink()) {
            // unlink/re-link it
            try {
                yield ioUtil.lstat(destFile);
                yield ioUtil.unlink(destFile);
            }
            catch (e) {
                // Try to override file permission
                if (e.code === 'EPERM') {
                    yield ioUtil.chmod(destFile, '0666');
                    yield ioUtil.unlink(destFile);
                }
                // other errors = it doesn't exist, no work to do
            }
            // Copy over symlink
            const symlinkFull = yield ioUtil.readlink(srcFile);
            yield ioUtil.symlink(symlinkFull, destFile, ioUtil.IS_WINDOWS ? 'junction' : null);
        }
        else if (!(yield ioUtil.exists(destFile)) || force) {
            yield ioUtil.copyFile(srcFile, destFile);
        }
    });
}
//# sourceMappingURL=io.js.map
;// CONCATENATED MODULE: external "timers"
const external_timers_namespaceObject = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("timers");
;// CONCATENATED MODULE: ./node_modules/@actions/exec/lib/toolrunner.js
var toolrunner_awaiter = (undefined && undefined.__awaiter) || function (thisArg, _arguments, P, generator) {
    function adopt(value) { return value instanceof P ? value : new P(function (resolve) { resolve(value); }); }
    return new (P || (P = Promise))(function (resolve, reject) {
        function fulfilled(value) { try { step(generator.next(value)); } catch (e) { reject(e); } }
        function rejected(value) { try { step(generator["throw"](value)); } catch (e) { reject(e); } }
        function step(result) { result.done ? resolve(result.value) : adopt(result.value).then(fulfilled, rejected); }
        step((generator = generator.apply(thisArg, _arguments || [])).next());
    });
};







/* eslint-disable @typescript-eslint/unbound-method */
const toolrunner_IS_WINDOWS = process.platform === 'win32';
/*
 * Class for running command line tools. Handles quoting and arg parsing in a platform agnostic way.
 */
class ToolRunner extends external_events_.EventEmitter {
    constructor(toolPath, args, options) {
        super();
        if (!toolPath) {
            throw new Error("Parameter 'toolPath' cannot be null or empty.");
        }
        this.toolPath = toolPath;
        this.args = args || [];
        this.options = options || {};
    }
    _debug(message) {
        if (this.options.listeners && this.options.listeners.debug) {
            this.options.listeners.debug(message);
        }
    }
    _getCommandString(options, noPrefix) {
        const toolPath = this._getSpawnFileName();
        const args = this._getSpawnArgs(options);
        let cmd = noPrefix ? '' : '[command]'; // omit prefix when piped to a second tool
        if (toolrunner_IS_WINDOWS) {
            // Windows + cmd file
            if (this._isCmdFile()) {
                cmd += toolPath;
                for (const a of args) {
                    cmd += ` ${a}`;
                }
            }
            // Windows + verbatim
            else if (options.windowsVerbatimArguments) {
                cmd += `"${toolPath}"`;
                for (const a of args) {
                    cmd += ` ${a}`;
                }
            }
            // Windows (regular)
            else {
                cmd += this._windowsQuoteCmdArg(toolPath);
                for (const a of args) {
                    cmd += ` ${this._windowsQuoteCmdArg(a)}`;
                }
            }
        }
        else {
            // OSX/Linux - this can likely be improved with some form of quoting.
            // creating processes on Unix is fundamentally different than Windows.
            // on Unix, execvp() takes an arg array.
            cmd += toolPath;
            for (const a of args) {
                cmd += ` ${a}`;
            }
        }
        return cmd;
    }
    _processLineBuffer(data, strBuffer, onLine) {
        try {
            let s = strBuffer + data.toString();
            let n = s.indexOf(external_os_.EOL);
            while (n > -1) {
                const line = s.substring(0, n);
                onLine(line);
                // the rest of the string ...
                s = s.substring(n + external_os_.EOL.length);
                n = s.indexOf(external_os_.EOL);
            }
            return s;
        }
        catch (err) {
            // streaming lines to console is best effort.  Don't fail a build.
            this._debug(`error processing line. Failed with error ${err}`);
            return '';
        }
    }
    _getSpawnFileName() {
        if (toolrunner_IS_WINDOWS) {
            if (this._isCmdFile()) {
                return process.env['COMSPEC'] || 'cmd.exe';
            }
        }
        return this.toolPath;
    }
    _getSpawnArgs(options) {
        if (toolrunner_IS_WINDOWS) {
            if (this._isCmdFile()) {
                let argline = `/D /S /C "${this._windowsQuoteCmdArg(this.toolPath)}`;
                for (const a of this.args) {
                    argline += ' ';
                    argline += options.windowsVerbatimArguments
                        ? a
                        : this._windowsQuoteCmdArg(a);
                }
                argline += '"';
                return [argline];
            }
        }
        return this.args;
    }
    _endsWith(str, end) {
        return str.endsWith(end);
    }
    _isCmdFile() {
        const upperToolPath = this.toolPath.toUpperCase();
        return (this._endsWith(upperToolPath, '.CMD') ||
            this._endsWith(upperToolPath, '.BAT'));
    }
    _windowsQuoteCmdArg(arg) {
        // for .exe, apply the normal quoting rules that libuv applies
        if (!this._isCmdFile()) {
            return this._uvQuoteCmdArg(arg);
        }
        // otherwise apply quoting rules specific to the cmd.exe command line parser.
        // the libuv rules are generic and are not designed specifically for cmd.exe
        // command line parser.
        //
        // for a detailed description of the cmd.exe command line parser, refer to
        // http://stackoverflow.com/questions/4094699/how-does-the-windows-command-interpreter-cmd-exe-parse-scripts/7970912#7970912
        // need quotes for empty arg
        if (!arg) {
            return '""';
        }
        // determine whether the arg needs to be quoted
        const cmdSpecialChars = [
            ' ',
            '\t',
            '&',
            '(',
            ')',
            '[',
            ']',
            '{',
            '}',
            '^',
            '=',
            ';',
            '!',
            "'",
            '+',
            ',',
            '`',
            '~',
            '|',
            '<',
            '>',
            '"'
        ];
        let needsQuotes = false;
        for (const char of arg) {
            if (cmdSpecialChars.some(x => x === char)) {
                needsQuotes = true;
                break;
            }
        }
        // short-circuit if quotes not needed
        if (!needsQuotes) {
            return arg;
        }
        // the following quoting rules are very similar to the rules that by libuv applies.
        //
        // 1) wrap the string in quotes
        //
        // 2) double-up quotes - i.e. " => ""
        //
        //    this is different from the libuv quoting rules. libuv replaces " with \", which unfortunately
        //    doesn't work well with a cmd.exe command line.
        //
        //    note, replacing " with "" also works well if the arg is passed to a downstream .NET console app.
        //    for example, the command line:
        //          foo.exe "myarg:""my val"""
        //    is parsed by a .NET console app into an arg array:
        //          [ "myarg:\"my val\"" ]
        //    which is the same end result when applying libuv quoting rules. although the actual
        //    command line from libuv quoting rules would look like:
        //          foo.exe "myarg:\"my val\""
        //
        // 3) double-up slashes that precede a quote,
        //    e.g.  hello \world    => "hello \world"
        //          hello\"world    => "hello\\""world"
        //          hello\\"world   => "hello\\\\""world"
        //          hello world\    => "hello world\\"
        //
        //    technically this is not required for a cmd.exe command line, or the batch argument parser.
        //    the reasons for including this as a .cmd quoting rule are:
        //
        //    a) this is optimized for the scenario where the argument is passed from the .cmd file to an
        //       external program. many programs (e.g. .NET console apps) rely on the slash-doubling rule.
        //
        //    b) it's what we've been doing previously (by deferring to node default behavior) and we
        //       haven't heard any complaints about that aspect.
        //
        // note, a weakness of the quoting rules chosen here, is that % is not escaped. in fact, % cannot be
        // escaped when used on the command line directly - even though within a .cmd file % can be escaped
        // by using %%.
        //
        // the saving grace is, on the command line, %var% is left as-is if var is not defined. this contrasts
        // the line parsing rules within a .cmd file, where if var is not defined it is replaced with nothing.
        //
        // one option that was explored was replacing % with ^% - i.e. %var% => ^%var^%. this hack would
        // often work, since it is unlikely that var^ would exist, and the ^ character is removed when the
        // variable is used. the problem, however, is that ^ is not removed when %* is used to pass the args
        // to an external program.
        //
        // an unexplored potential solution for the % escaping problem, is to create a wrapper .cmd file.
        // % can be escaped within a .cmd file.
        let reverse = '"';
        let quoteHit = true;
        for (let i = arg.length; i > 0; i--) {
            // walk the string in reverse
            reverse += arg[i - 1];
            if (quoteHit && arg[i - 1] === '\\') {
                reverse += '\\'; // double the slash
            }
            else if (arg[i - 1] === '"') {
                quoteHit = true;
                reverse += '"'; // double the quote
            }
            else {
                quoteHit = false;
            }
        }
        reverse += '"';
        return reverse.split('').reverse().join('');
    }
    _uvQuoteCmdArg(arg) {
        // Tool runner wraps child_process.spawn() and needs to apply the same quoting as
        // Node in certain cases where the undocumented spawn option windowsVerbatimArguments
        // is used.
        //
        // Since this function is a port of quote_cmd_arg from Node 4.x (technically, lib UV,
        // see https://github.com/nodejs/node/blob/v4.x/deps/uv/src/win/process.c for details),
        // pasting copyright notice from Node within this function:
        //
        //      Copyright Joyent, Inc. and other Node contributors. All rights reserved.
        //
        //      Permission is hereby granted, free of charge, to any person obtaining a copy
        //      of this software and associated documentation files (the "Software"), to
        //      deal in the Software without restriction, including without limitation the
        //      rights to use, copy, modify, merge, publish, distribute, sublicense, and/or
        //      sell copies of the Software, and to permit persons to whom the Software is
        //      furnished to do so, subject to the following conditions:
        //
        //      The above copyright notice and this permission notice shall be included in
        //      all copies or substantial portions of the Software.
        //
        //      THE SOFTWARE IS PROVIDED "AS IS", WITHOUT WARRANTY OF ANY KIND, EXPRESS OR
        //      IMPLIED, INCLUDING BUT NOT LIMITED TO THE WARRANTIES OF MERCHANTABILITY,
        //      FITNESS FOR A PARTICULAR PURPOSE AND NONINFRINGEMENT. IN NO EVENT SHALL THE
        //      AUTHORS OR COPYRIGHT HOLDERS BE LIABLE FOR ANY CLAIM, DAMAGES OR OTHER
        //      LIABILITY, WHETHER IN AN ACTION OF CONTRACT, TORT OR OTHERWISE, ARISING
        //      FROM, OUT OF OR IN CONNECTION WITH THE SOFTWARE OR THE USE OR OTHER DEALINGS
        //      IN THE SOFTWARE.
        if (!arg) {
            // Need double quotation for empty argument
            return '""';
        }
        if (!arg.includes(' ') && !arg.includes('\t') && !arg.includes('"')) {
            // No quotation needed
            return arg;
        }
        if (!arg.includes('"') && !arg.includes('\\')) {
            // No embedded double quotes or backslashes, so I can just wrap
            // quote marks around the whole thing.
            return `"${arg}"`;
        }
        // Expected input/output:
        //   input : hello"world
        //   output: "hello\"world"
        //   input : hello""world
        //   output: "hello\"\"world"
        //   input : hello\world
        //   output: hello\world
        //   input : hello\\world
        //   output: hello\\world
        //   input : hello\"world
        //   output: "hello\\\"world"
        //   input : hello\\"world
        //   output: "hello\\\\\"world"
        //   input : hello world\
        //   output: "hello world\\" - note the comment in libuv actually reads "hello world\"
        //                             but it appears the comment is wrong, it should be "hello world\\"
        let reverse = '"';
        let quoteHit = true;
        for (let i = arg.length; i > 0; i--) {
            // walk the string in reverse
            reverse += arg[i - 1];
            if (quoteHit && arg[i - 1] === '\\') {
                reverse += '\\';
            }
            else if (arg[i - 1] === '"') {
                quoteHit = true;
                reverse += '\\';
            }
            else {
                quoteHit = false;
            }
        }
        reverse += '"';
        return reverse.split('').reverse().join('');
    }
    _cloneExecOptions(options) {
        options = options || {};
        const result = {
            cwd: options.cwd || process.cwd(),
            env: options.env || process.env,
            silent: options.silent || false,
            windowsVerbatimArguments: options.windowsVerbatimArguments || false,
            failOnStdErr: options.failOnStdErr || false,
            ignoreReturnCode: options.ignoreReturnCode || false,
            delay: options.delay || 10000
        };
        result.outStream = options.outStream || process.stdout;
        result.errStream = options.errStream || process.stderr;
        return result;
    }
    _getSpawnOptions(options, toolPath) {
        options = options || {};
        const result = {};
        result.cwd = options.cwd;
        result.env = options.env;
        result['windowsVerbatimArguments'] =
            options.windowsVerbatimArguments || this._isCmdFile();
        if (options.windowsVerbatimArguments) {
            result.argv0 = `"${toolPath}"`;
        }
        return result;
    }
    /**
     * Exec a tool.
     * Output will be streamed to the live console.
     * Returns promise with return code
     *
     * @param     tool     path to tool to exec
     * @param     options  optional exec options.  See ExecOptions
     * @returns   number
     */
    exec() {
        return toolrunner_awaiter(this, void 0, void 0, function* () {
            // root the tool path if it is unrooted and contains relative pathing
            if (!isRooted(this.toolPath) &&
                (this.toolPath.includes('/') ||
                    (toolrunner_IS_WINDOWS && this.toolPath.includes('\\')))) {
                // prefer options.cwd if it is specified, however options.cwd may also need to be rooted
                this.toolPath = external_path_.resolve(process.cwd(), this.options.cwd || process.cwd(), this.toolPath);
            }
            // if the tool is only a file name, then resolve it from the PATH
            // otherwise verify it exists (add extension on Windows if necessary)
            this.toolPath = yield which(this.toolPath, true);
            return new Promise((resolve, reject) => toolrunner_awaiter(this, void 0, void 0, function* () {
                this._debug(`exec tool: ${this.toolPath}`);
                this._debug('arguments:');
                for (const arg of this.args) {
                    this._debug(`   ${arg}`);
                }
                const optionsNonNull = this._cloneExecOptions(this.options);
                if (!optionsNonNull.silent && optionsNonNull.outStream) {
                    optionsNonNull.outStream.write(this._getCommandString(optionsNonNull) + external_os_.EOL);
                }
                const state = new ExecState(optionsNonNull, this.toolPath);
                state.on('debug', (message) => {
                    this._debug(message);
                });
                if (this.options.cwd && !(yield exists(this.options.cwd))) {
                    return reject(new Error(`The cwd: ${this.options.cwd} does not exist!`));
                }
                const fileName = this._getSpawnFileName();
                const cp = external_child_process_namespaceObject.spawn(fileName, this._getSpawnArgs(optionsNonNull), this._getSpawnOptions(this.options, fileName));
                let stdbuffer = '';
                if (cp.stdout) {
                    cp.stdout.on('data', (data) => {
                        if (this.options.listeners && this.options.listeners.stdout) {
                            this.options.listeners.stdout(data);
                        }
                        if (!optionsNonNull.silent && optionsNonNull.outStream) {
                            optionsNonNull.outStream.write(data);
                        }
                        stdbuffer = this._processLineBuffer(data, stdbuffer, (line) => {
                            if (this.options.listeners && this.options.listeners.stdline) {
                                this.options.listeners.stdline(line);
                            }
                        });
                    });
                }
                let errbuffer = '';
                if (cp.stderr) {
                    cp.stderr.on('data', (data) => {
                        state.processStderr = true;
                        if (this.options.listeners && this.options.listeners.stderr) {
                            this.options.listeners.stderr(data);
                        }
                        if (!optionsNonNull.silent &&
                            optionsNonNull.errStream &&
                            optionsNonNull.outStream) {
                            const s = optionsNonNull.failOnStdErr
                                ? optionsNonNull.errStream
                                : optionsNonNull.outStream;
                            s.write(data);
                        }
                        errbuffer = this._processLineBuffer(data, errbuffer, (line) => {
                            if (this.options.listeners && this.options.listeners.errline) {
                                this.options.listeners.errline(line);
                            }
                        });
                    });
                }
                cp.on('error', (err) => {
                    state.processError = err.message;
                    state.processExited = true;
                    state.processClosed = true;
                    state.CheckComplete();
                });
                cp.on('exit', (code) => {
                    state.processExitCode = code;
                    state.processExited = true;
                    this._debug(`Exit code ${code} received from tool '${this.toolPath}'`);
                    state.CheckComplete();
                });
                cp.on('close', (code) => {
                    state.processExitCode = code;
                    state.processExited = true;
                    state.processClosed = true;
                    this._debug(`STDIO streams have closed for tool '${this.toolPath}'`);
                    state.CheckComplete();
                });
                state.on('done', (error, exitCode) => {
                    if (stdbuffer.length > 0) {
                        this.emit('stdline', stdbuffer);
                    }
                    if (errbuffer.length > 0) {
                        this.emit('errline', errbuffer);
                    }
                    cp.removeAllListeners();
                    if (error) {
                        reject(error);
                    }
                    else {
                        resolve(exitCode);
                    }
                });
                if (this.options.input) {
                    if (!cp.stdin) {
                        throw new Error('child process missing stdin');
                    }
                    cp.stdin.end(this.options.input);
                }
            }));
        });
    }
}
/**
 * Convert an arg string to an array of args. Handles escaping
 *
 * @param    argString   string of arguments
 * @returns  string[]    array of arguments
 */
function argStringToArray(argString) {
    const args = [];
    let inQuotes = false;
    let escaped = false;
    let arg = '';
    function append(c) {
        // we only escape double quotes.
        if (escaped && c !== '"') {
            arg += '\\';
        }
        arg += c;
        escaped = false;
    }
    for (let i = 0; i < argString.length; i++) {
        const c = argString.charAt(i);
        if (c === '"') {
            if (!escaped) {
                inQuotes = !inQuotes;
            }
            else {
                append(c);
            }
            continue;
        }
        if (c === '\\' && escaped) {
            append(c);
            continue;
        }
        if (c === '\\' && inQuotes) {
            escaped = true;
            continue;
        }
        if (c === ' ' && !inQuotes) {
            if (arg.length > 0) {
                args.push(arg);
                arg = '';
            }
            continue;
        }
        append(c);
    }
    if (arg.length > 0) {
        args.push(arg.trim());
    }
    return args;
}
class ExecState extends external_events_.EventEmitter {
    constructor(options, toolPath) {
        super();
        this.processClosed = false; // tracks whether the process has exited and stdio is closed
        this.processError = '';
        this.processExitCode = 0;
        this.processExited = false; // tracks whether the process has exited
        this.processStderr = false; // tracks whether stderr was written to
        this.delay = 10000; // 10 seconds
        this.done = false;
        this.timeout = null;
        if (!toolPath) {
            throw new Error('toolPath must not be empty');
        }
        this.options = options;
        this.toolPath = toolPath;
        if (options.delay) {
            this.delay = options.delay;
        }
    }
    CheckComplete() {
        if (this.done) {
            return;
        }
        if (this.processClosed) {
            this._setResult();
        }
        else if (this.processExited) {
            this.timeout = (0,external_timers_namespaceObject.setTimeout)(ExecState.HandleTimeout, this.delay, this);
        }
    }
    _debug(message) {
        this.emit('debug', message);
    }
    _setResult() {
        // determine whether there is an error
        let error;
        if (this.processExited) {
            if (this.processError) {
                error = new Error(`There was an error when attempting to execute the process '${this.toolPath}'. This may indicate the process failed to start. Error: ${this.processError}`);
            }
            else if (this.processExitCode !== 0 && !this.options.ignoreReturnCode) {
                error = new Error(`The process '${this.toolPath}' failed with exit code ${this.processExitCode}`);
            }
            else if (this.processStderr && this.options.failOnStdErr) {
                error = new Error(`The process '${this.toolPath}' failed because one or more lines were written to the STDERR stream`);
            }
        }
        // clear the timeout
        if (this.timeout) {
            clearTimeout(this.timeout);
            this.timeout = null;
        }
        this.done = true;
        this.emit('done', error, this.processExitCode);
    }
    static HandleTimeout(state) {
        if (state.done) {
            return;
        }
        if (!state.processClosed && state.processExited) {
            const message = `The STDIO streams did not close within ${state.delay / 1000} seconds of the exit event from process '${state.toolPath}'. This may indicate a child process inherited the STDIO streams and has not yet exited.`;
            state._debug(message);
        }
        state._setResult();
    }
}
//# sourceMappingURL=toolrunner.js.map
;// CONCATENATED MODULE: ./node_modules/@actions/exec/lib/exec.js
var exec_awaiter = (undefined && undefined.__awaiter) || function (thisArg, _arguments, P, generator) {
    function adopt(value) { return value instanceof P ? value : new P(function (resolve) { resolve(value); }); }
    return new (P || (P = Promise))(function (resolve, reject) {
        function fulfilled(value) { try { step(generator.next(value)); } catch (e) { reject(e); } }
        function rejected(value) { try { step(generator["throw"](value)); } catch (e) { reject(e); } }
        function step(result) { result.done ? resolve(result.value) : adopt(result.value).then(fulfilled, rejected); }
        step((generator = generator.apply(thisArg, _arguments || [])).next());
    });
};


/**
 * Exec a command.
 * Output will be streamed to the live console.
 * Returns promise with return code
 *
 * @param     commandLine        command to execute (can include additional args). Must be correctly escaped.
 * @param     args               optional arguments for tool. Escaping is handled by the lib.
 * @param     options            optional exec options.  See ExecOptions
 * @returns   Promise<number>    exit code
 */
function exec(commandLine, args, options) {
    return exec_awaiter(this, void 0, void 0, function* () {
        const commandArgs = argStringToArray(commandLine);
        if (commandArgs.length === 0) {
            throw new Error(`Parameter 'commandLine' cannot be null or empty.`);
        }
        // Path to tool to execute should be first arg
        const toolPath = commandArgs[0];
        args = commandArgs.slice(1).concat(args || []);
        const runner = new ToolRunner(toolPath, args, options);
        return runner.exec();
    });
}
/**
 * Exec a command and get the output.
 * Output will be streamed to the live console.
 * Returns promise with the exit code and collected stdout and stderr
 *
 * @param     commandLine           command to execute (can include additional args). Must be correctly escaped.
 * @param     args                  optional arguments for tool. Escaping is handled by the lib.
 * @param     options               optional exec options.  See ExecOptions
 * @returns   Promise<ExecOutput>   exit code, stdout, and stderr
 */
function getExecOutput(commandLine, args, options) {
    return exec_awaiter(this, void 0, void 0, function* () {
        var _a, _b;
        let stdout = '';
        let stderr = '';
        //Using string decoder covers the case where a mult-byte character is split
        const stdoutDecoder = new external_string_decoder_.StringDecoder('utf8');
        const stderrDecoder = new external_string_decoder_.StringDecoder('utf8');
        const originalStdoutListener = (_a = options === null || options === void 0 ? void 0 : options.listeners) === null || _a === void 0 ? void 0 : _a.stdout;
        const originalStdErrListener = (_b = options === null || options === void 0 ? void 0 : options.listeners) === null || _b === void 0 ? void 0 : _b.stderr;
        const stdErrListener = (data) => {
            stderr += stderrDecoder.write(data);
            if (originalStdErrListener) {
                originalStdErrListener(data);
            }
        };
        const stdOutListener = (data) => {
            stdout += stdoutDecoder.write(data);
            if (originalStdoutListener) {
                originalStdoutListener(data);
            }
        };
        const listeners = Object.assign(Object.assign({}, options === null || options === void 0 ? void 0 : options.listeners), { stdout: stdOutListener, stderr: stdErrListener });
        const exitCode = yield exec(commandLine, args, Object.assign(Object.assign({}, options), { listeners }));
        //flush any remaining characters
        stdout += stdoutDecoder.end();
        stderr += stderrDecoder.end();
        return {
            exitCode,
            stdout,
            stderr
        };
    });
}
//# sourceMappingURL=exec.js.map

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
/******/ 		id: moduleId,
/******/ 		loaded: false,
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
/******/ 	// Flag the module as loaded
/******/ 	module.loaded = true;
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
/******/ /* webpack/runtime/create fake namespace object */
/******/ (() => {
/******/ 	var getProto = Object.getPrototypeOf ? (obj) => (Object.getPrototypeOf(obj)) : (obj) => (obj.__proto__);
/******/ 	var leafPrototypes;
/******/ 	// create a fake namespace object
/******/ 	// mode & 1: value is a module id, require it
/******/ 	// mode & 2: merge all properties of value into the ns
/******/ 	// mode & 4: return value when already ns object
/******/ 	// mode & 16: return value when it's Promise-like
/******/ 	// mode & 8|1: behave like require
/******/ 	__nccwpck_require__.t = function(value, mode) {
/******/ 		if(mode & 1) value = this(value);
/******/ 		if(mode & 8) return value;
/******/ 		if(typeof value === 'object' && value) {
/******/ 			if((mode & 4) && value.__esModule) return value;
/******/ 			if((mode & 16) && typeof value.then === 'function') return value;
/******/ 		}
/******/ 		var ns = Object.create(null);
/******/ 		__nccwpck_require__.r(ns);
/******/ 		var def = {};
/******/ 		leafPrototypes = leafPrototypes || [null, getProto({}), getProto([]), getProto(getProto)];
/******/ 		for(var current = mode & 2 && value; typeof current == 'object' && !~leafPrototypes.indexOf(current); current = getProto(current)) {
/******/ 			Object.getOwnPropertyNames(current).forEach((key) => (def[key] = () => (value[key])));
/******/ 		}
/******/ 		def['default'] = () => (value);
/******/ 		__nccwpck_require__.d(ns, def);
/******/ 		return ns;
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
/******/ /* webpack/runtime/node module decorator */
/******/ (() => {
/******/ 	__nccwpck_require__.nmd = (module) => {
/******/ 		module.paths = [];
/******/ 		if (!module.children) module.children = [];
/******/ 		return module;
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
/******/ var __webpack_exports__ = __nccwpck_require__(36769);
/******/ __webpack_exports__ = await __webpack_exports__;
/******/ 
