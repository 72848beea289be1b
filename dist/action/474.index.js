export const id = 474;
export const ids = [474];
export const modules = {

/***/ 13474:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  findBase: () => (/* binding */ findBase)
});

// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(73024);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
// EXTERNAL MODULE: ./src/core/problems.ts
var problems = __webpack_require__(68155);
// EXTERNAL MODULE: ./src/github/event.ts + 1 modules
var github_event = __webpack_require__(57612);
// EXTERNAL MODULE: ./src/manifests/json.ts
var json = __webpack_require__(57362);
// EXTERNAL MODULE: ./node_modules/@actions/core/lib/core.js + 7 modules
var core = __webpack_require__(46530);
// EXTERNAL MODULE: ./node_modules/@actions/exec/lib/exec.js + 5 modules
var exec = __webpack_require__(22876);
// EXTERNAL MODULE: ./src/sources/git.ts
var git = __webpack_require__(78022);
;// CONCATENATED MODULE: ./src/action/git.ts




/** @actions/exec cannot stop git, so git itself must give up on a stalled server. */
const PATIENCE = [
    ['http.lowSpeedLimit', '1'],
    ['http.lowSpeedTime', '60'],
];
async function git_git({ folder, env }, args, config = []) {
    const variables = Object.entries((0,git/* gitEnvironment */._K)(env, [...PATIENCE, ...config])).map(([name, value]) => [name, value ?? '']);
    const settings = { cwd: folder, env: Object.fromEntries(variables), silent: true, ignoreReturnCode: true };
    try {
        const { exitCode, stdout, stderr } = await (0,exec/* getExecOutput */.H)('git', [...args], settings);
        return { ok: exitCode === 0, output: stdout.trim(), complaint: (0,git/* complaintOf */.Nx)(stderr) };
    }
    catch (error) {
        throw new problems/* UserError */.yo(`Cannot run git to find the base commit: ${error.message}`, {
            hint: 'Install git before actions/checkout runs.',
        });
    }
}
/** Fetches commits by their ids. `depth` binds a shallow clone only: it would cut the history of a full one. */
async function fetchCommits(checkout, ids, depth) {
    const isShallow = (await git_git(checkout, ['rev-parse', '--is-shallow-repository'])).output === 'true';
    const args = ['fetch', '--quiet', '--no-tags', '--no-recurse-submodules', ...(isShallow ? [depth] : []), 'origin'];
    const first = await git_git(checkout, [...args, ...ids]);
    const server = checkout.env.GITHUB_SERVER_URL;
    if (first.ok || checkout.token === '' || !server)
        return first;
    return git_git(checkout, [...args, ...ids], tokenSettings(checkout.token, server));
}
/** For `persist-credentials: false`. The header goes to GitHub alone, and stands on no command line and in no file. */
function tokenSettings(token, server) {
    const credential = Buffer.from(`x-access-token:${token}`).toString('base64');
    core.setSecret(credential);
    const key = `http.${server.replace(/\/$/, '')}/.extraheader`;
    // The empty value first drops a header that the checkout kept: GitHub refuses a request with two.
    return [
        [key, ''],
        [key, `AUTHORIZATION: basic ${credential}`],
    ];
}

;// CONCATENATED MODULE: ./src/action/base.ts






/** Not all zeros, which stands for "none" in the push of a new branch. */
const COMMIT_ID = /^(?!0+$)[0-9a-f]{40,64}$/;
/** How many more commits to fetch at each try for the point where a branch left its base. */
const DEEPENINGS = [50, 1000];
/** The commit that `against: base` compares with, fetched if the checkout lacks it. The work tree stays as it is. */
async function findBase(options, { token, warn }) {
    const { env, workspace, clusterFile } = options;
    const checkout = { folder: (0,external_node_path_.dirname)((0,external_node_path_.resolve)(workspace, clusterFile)), env, token };
    // The run itself says that the cluster file is missing, and names those nearby.
    if (!(0,external_node_fs_.existsSync)((0,external_node_path_.resolve)(workspace, clusterFile)))
        return 'HEAD';
    const { head, parents } = await readHead(checkout);
    const payload = (0,github_event/* readPayload */.r)(env.GITHUB_EVENT_PATH);
    const commitAt = (...path) => COMMIT_ID.exec((0,json/* textAt */.$6)(payload, ...path) ?? '')?.[0];
    const [pullHead, pullBase] = ['head', 'base'].map((side) => commitAt('pull_request', side, 'sha'));
    if (pullBase !== undefined && (pullHead === undefined || parents[1] !== pullHead)) {
        if (env.GITHUB_EVENT_NAME === 'pull_request_target' && head === env.GITHUB_SHA && head !== pullHead) {
            warn({
                message: "The pull request's files are not checked out, so the diff cannot show what it changes",
                hint: 'On pull_request_target, give actions/checkout the pull request\'s "ref", as in examples/workflows/forks.yaml.',
            });
            return head;
        }
        if (head === pullHead || parents.length < 2)
            return branchPoint(checkout, { head, base: pullBase, warn });
    }
    // A push or a merge queue may bring several commits. After a forced push, the old tip may be gone.
    const before = env.GITHUB_EVENT_NAME === 'push' ? commitAt('before') : commitAt('merge_group', 'base_sha');
    if (before !== undefined && (await obtain(checkout, before)) === undefined)
        return before;
    // On a pull request this is the base that was merged, which may be hours newer than the one in the event.
    const [firstParent] = parents;
    if (firstParent === undefined) {
        warn({ message: 'This is the first commit, so there is no base to compare it with' });
        return head;
    }
    return required(checkout, firstParent);
}
async function readHead(checkout) {
    const { ok, output: head, complaint } = await git_git(checkout, ['rev-parse', '--verify', 'HEAD']);
    if (!ok) {
        throw new problems/* UserError */.yo(`Cannot compare with the base commit without a git checkout: ${complaint}`, {
            hint: 'Run actions/checkout first, or give "kubeconfig" to compare with the cluster.',
        });
    }
    // A shallow clone hides parents from every command but this one.
    const [headers = ''] = (await git_git(checkout, ['cat-file', 'commit', head])).output.split('\n\n', 1);
    return { head, parents: headers.match(/(?<=^parent )[0-9a-f]+$/gm) ?? [] };
}
/** With the branch itself checked out, the tip of the base would show others' later work as if it were undone. */
async function branchPoint(checkout, given) {
    const { head, base, warn } = given;
    await required(checkout, base);
    for (const more of [0, ...DEEPENINGS]) {
        if (more > 0)
            await fetchCommits(checkout, [head, base], `--deepen=${more}`);
        const { ok, output } = await git_git(checkout, ['merge-base', head, base]);
        if (ok)
            return output;
    }
    warn({
        message: 'Cannot find where this branch left its base, so the diff may also show changes made to the base since',
        hint: 'Let actions/checkout take the merge commit, as it does without "ref", or give it "fetch-depth: 0".',
    });
    return base;
}
/** Nothing when the commit is here afterwards, else what git said. */
async function obtain(checkout, commit) {
    if ((await git_git(checkout, ['cat-file', '-e', `${commit}^{commit}`])).ok)
        return undefined;
    const { ok, complaint } = await fetchCommits(checkout, [commit], '--depth=1');
    return ok ? undefined : complaint;
}
async function required(checkout, commit) {
    const complaint = await obtain(checkout, commit);
    if (complaint === undefined)
        return commit;
    throw new problems/* UserError */.yo(`Cannot fetch the base commit ${commit.slice(0, 7)}: ${complaint}`, {
        hint: 'The job needs the permission "contents: read". With "fetch-depth: 0", actions/checkout brings every commit.',
    });
}


/***/ }),

/***/ 3639:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   J: () => (/* binding */ withTempFolder),
/* harmony export */   c: () => (/* binding */ onExit)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_1__);


const SIGNALS = ['SIGINT', 'SIGTERM', 'SIGHUP'];
const pending = new Set();
function runPending() {
    // Last first: a process is stopped before its folder goes.
    for (const task of [...pending].reverse())
        task();
    pending.clear();
}
function endBySignal(signal) {
    runPending();
    listen('off');
    process.kill(process.pid, signal);
}
// Only while there is something to clean: a listener would keep a signal from ending a busy, synchronous render.
function listen(change) {
    process[change]('exit', runPending);
    for (const signal of SIGNALS)
        process[change](signal, endBySignal);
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
            (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.rmSync)(folder, { recursive: true, force: true, maxRetries: 3 });
    };
    const withdraw = onExit(remove);
    try {
        folder = (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.mkdtempSync)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(parent, 'kontemplate-'));
        return await use(folder);
    }
    finally {
        remove();
        withdraw();
    }
}


/***/ }),

/***/ 99978:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   R: () => (/* binding */ runProcess)
/* harmony export */ });
/* harmony import */ var node_child_process__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(31421);
/* harmony import */ var node_child_process__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_child_process__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _cleanup_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(3639);


/**
 * Runs a program with no shell, and stops it when time runs out or we exit. @actions/exec can do neither.
 * Rejects, with Node's own error, only when the program cannot be started.
 */
function runProcess(program, args, settings) {
    const { env, cwd, input, timeoutMs } = settings;
    return new Promise((resolve, reject) => {
        // A group of its own lets us stop what it started too: a wrapper script's kubectl, a login plugin, git's helpers.
        const detached = process.platform !== 'win32';
        const stdin = typeof input === 'number' ? input : 'pipe';
        const child = (0,node_child_process__WEBPACK_IMPORTED_MODULE_0__.spawn)(program, args, { env, cwd, detached, windowsHide: true, stdio: [stdin, 'pipe', 'pipe'] });
        const withdraw = (0,_cleanup_js__WEBPACK_IMPORTED_MODULE_1__/* .onExit */ .c)(() => killGroup(child));
        let timedOut = false;
        const expire = () => {
            timedOut = true;
            killGroup(child);
        };
        const timer = timeoutMs === undefined ? undefined : setTimeout(expire, timeoutMs);
        const stdout = [];
        const stderr = [];
        child.stdout?.on('data', (chunk) => stdout.push(chunk));
        child.stderr?.on('data', (chunk) => stderr.push(chunk));
        // A child that ends without reading its input says why in its status.
        child.stdin?.on('error', () => { });
        child.stdin?.end(input);
        child.on('error', reject);
        child.on('close', (status) => {
            clearTimeout(timer);
            withdraw();
            resolve({ status, timedOut, stdout: Buffer.concat(stdout).toString(), stderr: Buffer.concat(stderr).toString() });
        });
    });
}
function killGroup(child) {
    if (child.pid === undefined)
        return;
    try {
        process.kill(-child.pid, 'SIGKILL');
    }
    catch {
        // Windows has no groups, and elsewhere the group has just ended.
        child.kill('SIGKILL');
    }
}


/***/ }),

/***/ 78022:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $Y: () => (/* binding */ git),
/* harmony export */   FN: () => (/* binding */ MODES),
/* harmony export */   Ii: () => (/* binding */ tryGit),
/* harmony export */   Km: () => (/* binding */ parseEntries),
/* harmony export */   Nx: () => (/* binding */ complaintOf),
/* harmony export */   _K: () => (/* binding */ gitEnvironment),
/* harmony export */   fq: () => (/* binding */ findCommit)
/* harmony export */ });
/* harmony import */ var _core_problems_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(68155);
/* harmony import */ var _core_process_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(99978);


/** Set inside a git hook, these would turn our commands on the user's own repository. */
const REPOSITORY_VARIABLE = /^GIT_(?:DIR|WORK_TREE|INDEX_FILE|COMMON_DIR|OBJECT_DIRECTORY|NAMESPACE|PREFIX)$/;
const QUIET = [
    ['core.hooksPath', '/dev/null'],
    ['core.fsmonitor', 'false'],
    ['core.splitIndex', 'false'],
    ['core.sparseCheckout', 'false'],
    ['gc.auto', '0'],
    ['maintenance.auto', 'false'],
];
const MODES = { link: '120000', submodule: '160000' };
/** git's environment. Settings travel in it and not as arguments, which every user of the machine can see. */
function gitEnvironment(env, settings = []) {
    const kept = Object.entries(env).filter(([name]) => !REPOSITORY_VARIABLE.test(name));
    const first = Number(env.GIT_CONFIG_COUNT) || 0;
    const all = [...QUIET, ...settings];
    const added = all.flatMap(([key, value], index) => [
        [`GIT_CONFIG_KEY_${first + index}`, key],
        [`GIT_CONFIG_VALUE_${first + index}`, value],
    ]);
    return {
        ...Object.fromEntries([...kept, ...added]),
        GIT_CONFIG_COUNT: String(first + all.length),
        GIT_TERMINAL_PROMPT: '0',
        GCM_INTERACTIVE: 'never',
        GIT_LFS_SKIP_SMUDGE: '1',
        GIT_LITERAL_PATHSPECS: '1',
        LC_ALL: 'C',
    };
}
async function tryGit(args, settings) {
    try {
        // Not started in that folder: Windows would look there first for a git.exe.
        return await (0,_core_process_js__WEBPACK_IMPORTED_MODULE_1__/* .runProcess */ .R)('git', ['-C', settings.cwd ?? '.', ...args], { ...settings, cwd: undefined });
    }
    catch (error) {
        throw new _core_problems_js__WEBPACK_IMPORTED_MODULE_0__/* .UserError */ .yo(`git cannot be started (${error.code})`, { hint: 'Install git.' });
    }
}
/** What git printed. */
async function git(args, settings) {
    const { status, stdout, stderr } = await tryGit(args, settings);
    if (status !== 0)
        throw new _core_problems_js__WEBPACK_IMPORTED_MODULE_0__/* .UserError */ .yo(`git ${args[0]} failed: ${complaintOf(stderr)}`);
    return stdout;
}
/** git's own words, in one line. What the server said is left out: it may echo credentials. */
function complaintOf(stderr) {
    const lines = stderr.split(/[\r\n]+/).filter((line) => line.trim() !== '' && !/^(?:remote|hint):/.test(line));
    return lines
        .slice(0, 3)
        .join(' ')
        .replace(/\b(?:fatal|error): /g, '')
        .replace(/\/\/[^/\s]*@/g, '//');
}
/** The commit's id, or nothing when the repository has no such commit. */
async function findCommit(revision, settings) {
    const args = ['rev-parse', '--verify', '--quiet', '--end-of-options', `${revision}^{commit}`];
    return /^[\da-f]{40,64}(?=\n$)/.exec((await tryGit(args, settings)).stdout)?.[0];
}
/** Reads the output of `ls-tree -z` or `ls-files -z --stage`. */
function parseEntries(listing) {
    const entries = listing.matchAll(/(\d{6}) (?:blob |commit )?([\da-f]+) *([^\t]*)\t([^\0]*)\0/g);
    return Array.from(entries, ([, mode = '', id = '', size, path = '']) => ({ mode, id, path, size: Number(size) || 0 }));
}


/***/ })

};
