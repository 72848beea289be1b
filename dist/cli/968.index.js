export const id = 968;
export const ids = [968,229];
export const modules = {

/***/ 6968:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  c: () => (/* binding */ renderBase)
});

// UNUSED EXPORTS: Base

// EXTERNAL MODULE: ./src/core/json.ts
var json = __webpack_require__(6153);
// EXTERNAL MODULE: ./src/core/problems.ts
var problems = __webpack_require__(8155);
// EXTERNAL MODULE: ./src/manifests/differences.ts
var differences = __webpack_require__(2754);
// EXTERNAL MODULE: ./src/manifests/duplicates.ts
var duplicates = __webpack_require__(2590);
// EXTERNAL MODULE: ./src/manifests/generated-text.ts
var generated_text = __webpack_require__(8996);
// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(3024);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(6760);
// EXTERNAL MODULE: ./src/config/places.ts
var places = __webpack_require__(1640);
// EXTERNAL MODULE: ./src/core/cleanup.ts
var cleanup = __webpack_require__(3639);
// EXTERNAL MODULE: ./src/sources/disk.ts
var disk = __webpack_require__(1497);
// EXTERNAL MODULE: ./src/sources/git/checkout.ts
var checkout = __webpack_require__(1229);
// EXTERNAL MODULE: ./src/sources/git/git.ts
var git_git = __webpack_require__(753);
;// CONCATENATED MODULE: ./src/sources/git/revision.ts


/** Stands for the base of a first commit, as it does in GitHub's events. */
const NO_COMMIT = '0'.repeat(40);
/** `main...` or `main...HEAD`, which mean what they do to `git diff` */
const MERGE_BASE = /^(.+)\.\.\.(?:HEAD)?$/;
/** The commit that `--base` or `--since` names. */
async function resolveRevision(git, revision, warn) {
    if (revision === NO_COMMIT)
        return revision;
    const name = MERGE_BASE.exec(revision)?.[1] ?? revision;
    const commit = await git.findCommit(name);
    if (commit === undefined) {
        throw new problems/* UserError */.yo(`The repository has no commit ${JSON.stringify(name)} to compare with`, {
            hint: 'Name a branch, tag or commit. If the clone is shallow, fetch it first.',
        });
    }
    // Whoever gives a whole id, as the Action does, has chosen that very commit.
    if (git_git/* COMMIT_ID */.G.test(revision))
        return commit;
    const mergeBase = await git.ask(['merge-base', commit, 'HEAD']);
    if (name !== revision)
        return mergeBase ?? refuseUnrelated(name);
    if (mergeBase !== undefined && mergeBase !== commit) {
        warn({
            message: `"${name}" has commits that this branch lacks, so their changes are shown as if this branch undid them`,
            hint: `Write "${name}..." to compare with the commit where this branch left it.`,
            severity: 'notice',
        });
    }
    return commit;
}
function refuseUnrelated(name) {
    throw new problems/* UserError */.yo(`This branch and "${name}" have no commit in common`, {
        hint: 'If the clone is shallow, get its history with "git fetch --unshallow".',
    });
}

// EXTERNAL MODULE: external "node:crypto"
var external_node_crypto_ = __webpack_require__(7598);
// EXTERNAL MODULE: ./src/core/limits.ts
var limits = __webpack_require__(6419);
;// CONCATENATED MODULE: ./src/sources/git/lfs.ts




/** What a commit holds in place of a file in Git LFS: `version https://git-lfs…/v1`, `oid sha256:4d7a…`, `size 12` */
const POINTER = /^version https:\/\/git-lfs\.github\.com\/spec\/v1\r?\n(?:ext-.*\r?\n)*oid sha256:([\da-f]{64})\r?\nsize (\d+)\s*$/;
const MAX_POINTER_BYTES = 1024;
/** Undefined when the path holds anything else. */
function readLfsPointer(path) {
    if (sizeOfFile(path) > MAX_POINTER_BYTES)
        return undefined;
    const [, sha256, size] = POINTER.exec((0,external_node_fs_.readFileSync)(path, 'latin1')) ?? [];
    return sha256 === undefined ? undefined : { sha256, size: Number(size) };
}
/** The content that a pointer stands for, from the work tree's file if that has not changed, or from LFS's own store. */
function findLfsContent({ sha256, size }, { workTreeFile, gitFolder }) {
    const stored = (0,external_node_path_.join)(gitFolder, 'lfs/objects', sha256.slice(0, 2), sha256.slice(2, 4), sha256);
    return [workTreeFile, stored]
        .filter((path) => size <= limits/* LIMITS */.b.fileBytes && sizeOfFile(path) === size)
        .map((path) => (0,external_node_fs_.readFileSync)(path))
        .find((content) => (0,external_node_crypto_.createHash)('sha256').update(content).digest('hex') === sha256);
}
/** Infinite for what is no plain file. */
function sizeOfFile(path) {
    try {
        const stats = (0,external_node_fs_.lstatSync)(path);
        return stats.isFile() ? stats.size : Infinity;
    }
    catch {
        return Infinity;
    }
}

;// CONCATENATED MODULE: ./src/sources/git/origin.ts
const FETCH = ['fetch', '--quiet', '--no-tags', '--no-recurse-submodules'];
/** A fetch has no time limit, since repositories are of any size, but git gives up on a server that stalls. */
const STALL_LIMIT = [
    ['http.lowSpeedLimit', '1'],
    ['http.lowSpeedTime', '60'],
];
/** The value of the Authorization header with which git logs in to GitHub. */
function basicCredential(token) {
    return Buffer.from(`x-access-token:${token}`).toString('base64');
}
/** Brings into a checkout what it lacks, from the server that it was cloned from. No branch or tag moves. */
class Origin {
    git;
    /** For `persist-credentials: false`. Absent outside a job. */
    gitWithToken;
    needsToken = false;
    constructor(git, { env, githubToken }) {
        this.git = git.with({ settings: STALL_LIMIT });
        if (!githubToken || !env.GITHUB_SERVER_URL)
            return;
        // The header goes to GitHub alone. The empty value first drops one that the checkout kept: GitHub refuses two.
        const key = `http.${env.GITHUB_SERVER_URL.replace(/\/$/, '')}/.extraheader`;
        const header = `AUTHORIZATION: basic ${basicCredential(githubToken)}`;
        this.gitWithToken = this.git.with({
            settings: [
                [key, ''],
                [key, header],
            ],
        });
    }
    /** Undefined when the commit is here afterwards, else the reason why not. */
    async obtain(commit) {
        if ((await this.git.findCommit(commit)) !== undefined)
            return undefined;
        const { ok, reason } = await this.send([
            ...FETCH,
            ...((await this.isShallow()) ? ['--depth=1'] : []),
            'origin',
            commit,
        ]);
        return ok ? undefined : reason;
    }
    /** Fetches `count` more ancestors of each commit. False when there are no more to be had. */
    async deepen(commits, count) {
        if (!(await this.isShallow()))
            return false;
        // The server knows the commits at which the clone is cut, though perhaps not those that a step made since.
        const cuts = (await this.git.run(['rev-list', '--max-parents=0', ...commits])).split('\n');
        return (await this.send([...FETCH, `--deepen=${count}`, 'origin', ...cuts])).ok;
    }
    /** The commit that a ref such as `refs/pull/7/head` is at on the server. */
    async resolve(ref) {
        return (await this.send(['ls-remote', 'origin', ref])).stdout.split('\t', 1)[0] || undefined;
    }
    /** For a partial clone: the blobs with these ids in one request, or trees without their blobs. */
    async fetchObjects(ids) {
        // `remote.upstream.promisor true`
        const promisors = await this.git.ask(['config', '--get-regexp', String.raw `^remote\..*\.promisor$`]);
        const remote = /^remote\.(.+)\.promisor /.exec(promisors ?? '')?.[1] ?? 'origin';
        const args = [...FETCH, '--no-write-fetch-head', '--filter=blob:none', '--stdin', '--', remote];
        // Told which commits we have, the server would leave out the very objects that we lack.
        return this.send(args, { input: `${ids.join('\n')}\n`, settings: [['fetch.negotiationAlgorithm', 'noop']] });
    }
    /** A depth would cut the history of a full clone. */
    async isShallow() {
        return (await this.git.ask(['rev-parse', '--is-shallow-repository'])) === 'true';
    }
    async send(args, { input, settings } = {}) {
        // A pack may hold deltas against objects that a partial clone lacks.
        const variables = { GIT_NO_LAZY_FETCH: '0' };
        const attempt = (git) => git.with({ settings, variables }).attempt(args, { input });
        if (this.gitWithToken && this.needsToken)
            return attempt(this.gitWithToken);
        const first = await attempt(this.git);
        if (first.ok || this.gitWithToken === undefined)
            return first;
        const second = await attempt(this.gitWithToken);
        this.needsToken = second.ok;
        return second;
    }
}

// EXTERNAL MODULE: ./src/sources/git/tree.ts
var tree = __webpack_require__(4377);
;// CONCATENATED MODULE: ./src/sources/git/tree-copy.ts








/** Rendering reads files synchronously, and cannot wait for git. So it is interrupted, and starts again after `copy`. */
class NotCopiedYet extends Error {
    copy;
    constructor(copy) {
        super('A file of the base commit has not been copied yet');
        this.copy = copy;
    }
}
/**
 * The files of one commit, written into a folder. What lies outside a sparse checkout, and a submodule that has moved,
 * may need a fetch, so each is copied only when it is asked for. Paths are from the top, with forward slashes.
 */
class TreeCopy {
    git;
    commit;
    folder;
    settings;
    origin;
    indexFile;
    gitFolder = '';
    /** Files and folders that the commit or the work tree's index has. */
    tracked = new Set();
    skipped = [];
    skippedPaths = new Set();
    /** Those that the work tree has in another state, or not at all: the commit's id, then the copy or the failure. */
    movedSubmodules = new Map();
    newSubmodules = new Set();
    constructor(git, commit, folder, settings) {
        this.git = git;
        this.commit = commit;
        this.folder = folder;
        this.settings = settings;
        this.origin = new Origin(git, settings.options);
        this.indexFile = (0,external_node_path_.join)((0,external_node_fs_.mkdtempSync)((0,external_node_path_.join)(settings.tempDir, 'index-')), 'index');
    }
    static async make(git, commit, folder, settings) {
        const copy = new TreeCopy(git, commit, folder, settings);
        await copy.start();
        return copy;
    }
    /** Where to read a path. What git does not track, such as an import that an earlier step wrote, is in the work tree. */
    locate(path) {
        const [copy, original] = [(0,external_node_path_.join)(this.folder, path), (0,external_node_path_.join)(this.git.folder, path)];
        const lineage = [path, ...(0,tree/* foldersAbove */.Zv)(path)];
        const submodule = lineage.find((each) => this.movedSubmodules.has(each));
        if (submodule !== undefined)
            return this.copyOfSubmodule(submodule).locate(path.slice(submodule.length + 1));
        if (this.skippedPaths.has(path) && !(0,external_node_fs_.existsSync)(original))
            throw new NotCopiedYet(() => this.copySkipped(path));
        const isTracked = this.tracked.has(path) || lineage.some((each) => this.newSubmodules.has(each));
        if (!isTracked && !(0,external_node_fs_.existsSync)(copy))
            return original;
        this.replaceLfsPointer(path);
        return copy;
    }
    async start() {
        const { git, folder } = this;
        (0,external_node_fs_.mkdirSync)(folder, { recursive: true });
        this.gitFolder = (0,external_node_path_.resolve)(git.folder, await git.run(['rev-parse', '--git-common-dir']));
        const [entries, index] = await Promise.all([this.listCommit(), git.run(['ls-files', '--stage', '-t', '-z'])]);
        const current = (0,tree/* parseEntries */.Km)(index);
        await this.sortSubmodules(entries.filter(tree/* isSubmodule */.Xz), current.filter(tree/* isSubmodule */.Xz));
        for (const entry of [...entries, ...current]) {
            if (!(0,tree/* isSubmodule */.Xz)(entry))
                this.tracked.add(entry.path);
            for (const above of (0,tree/* foldersAbove */.Zv)(entry.path))
                this.tracked.add(above);
        }
        // Attributes decide the line ends of other files, so they are never skipped.
        const skippable = current.filter(({ path, isSkipped }) => isSkipped && (0,external_node_path_.basename)(path) !== '.gitattributes');
        const outside = new Set(skippable.map(({ path }) => path));
        const files = entries.filter((entry) => !(0,tree/* isSubmodule */.Xz)(entry));
        this.setSkipped(files.filter(({ path }) => outside.has(path) && !(0,external_node_fs_.existsSync)((0,external_node_path_.join)(git.folder, path))));
        await this.write(files.filter(({ path }) => !this.skippedPaths.has(path)));
    }
    /** A submodule that is checked out at the same commit, with no edits, counts as untracked, and so is read from the work tree. */
    async sortSubmodules(before, now) {
        for (const { path } of now)
            this.newSubmodules.add(path);
        for (const { id, path } of before) {
            this.newSubmodules.delete(path);
            const git = this.submoduleAt(path);
            const isSame = (await git?.findCommit('HEAD')) === id && (await git?.ask(['status', '--porcelain', '-uno'])) === '';
            if (!isSame)
                this.movedSubmodules.set(path, id);
        }
    }
    async listCommit() {
        const args = ['ls-tree', '-r', '-z', this.commit];
        const listing = await this.git.ask(args);
        if (listing !== undefined)
            return (0,tree/* parseEntries */.Km)(listing);
        // A treeless clone has only the commit.
        await this.fetch([await this.git.run(['log', '-1', '--format=%T', this.commit])]);
        return (0,tree/* parseEntries */.Km)(await this.git.run(args));
    }
    /** Not with `git archive`, which obeys export-ignore and export-subst. */
    async write(files) {
        const { git, folder } = this;
        const objects = await git.run(['rev-list', '--objects', '--no-walk', '--missing=print', this.commit]);
        const missing = new Set(objects.match(/(?<=^\?)[\da-f]+$/gm));
        const wanted = new Set(files.map(({ id }) => id).filter((id) => missing.has(id)));
        if (wanted.size > 0)
            await this.fetch([...wanted]);
        const variables = { GIT_DIR: this.gitFolder, GIT_WORK_TREE: folder, GIT_INDEX_FILE: this.indexFile };
        const inCopy = git.with({ folder, variables });
        const input = files.map(({ mode, id, path }) => `${mode} ${id}\t${path}\0`).join('');
        await inCopy.run(['update-index', '-z', '--index-info'], { input });
        await inCopy.run(['checkout-index', '--all', '--force']);
    }
    async fetch(ids) {
        const { ok, reason } = await this.origin.fetchObjects(ids);
        if (ok)
            return;
        throw new problems/* UserError */.yo(`Cannot fetch the files of ${this.commit.slice(0, 7)} into this partial clone: ${reason}`, {
            hint: 'In a workflow, the job needs the permission "contents: read".',
        });
    }
    setSkipped(files) {
        this.skipped = files;
        this.skippedPaths = new Set(files.flatMap(({ path }) => [path, ...(0,tree/* foldersAbove */.Zv)(path)]));
    }
    async copySkipped(wanted) {
        const isWanted = ({ path }) => path === wanted || path.startsWith(`${wanted}/`);
        await this.write(this.skipped.filter(isWanted));
        this.setSkipped(this.skipped.filter((entry) => !isWanted(entry)));
    }
    submoduleAt(path) {
        const folder = (0,external_node_path_.join)(this.git.folder, path);
        const git = (0,checkout.checkoutAround)(folder, this.settings.options.env);
        return git?.folder === folder ? git : undefined;
    }
    copyOfSubmodule(path) {
        const state = this.movedSubmodules.get(path);
        if (state instanceof TreeCopy)
            return state;
        if (typeof state !== 'string')
            throw state;
        throw new NotCopiedYet(async () => {
            const git = this.submoduleAt(path);
            const reason = git ? await new Origin(git, this.settings.options).obtain(state) : 'it is not checked out';
            const copy = git && reason === undefined && (await TreeCopy.make(git, state, (0,external_node_path_.join)(this.folder, path), this.settings));
            this.movedSubmodules.set(path, copy || new problems/* UserError */.yo(`Cannot read the submodule ${path} at ${state.slice(0, 7)}: ${reason}`));
        });
    }
    /** git-lfs would fetch every large file of the commit, so it is turned off and the copy starts with pointers. */
    replaceLfsPointer(path) {
        const pointer = readLfsPointer((0,external_node_path_.join)(this.folder, path));
        const workTreeFile = (0,external_node_path_.join)(this.git.folder, path);
        // A checkout without LFS has pointers too, and they compare well.
        if (pointer === undefined || readLfsPointer(workTreeFile) !== undefined)
            return;
        // A folder of the commit may be a link that leads out of the copy.
        if ((0,disk/* pathInside */._l)(this.folder, external_node_fs_.realpathSync.native((0,external_node_path_.join)(this.folder, path))) === undefined)
            return;
        const content = findLfsContent(pointer, { workTreeFile, gitFolder: this.gitFolder });
        if (content !== undefined)
            return (0,external_node_fs_.writeFileSync)((0,external_node_path_.join)(this.folder, path), content);
        this.settings.warn({
            message: `${path} has changed in Git LFS, and its content is not compared: the diff shows a pointer as the old one`,
            hint: `To compare the content, run "git lfs fetch origin ${this.commit.slice(0, 7)}" first.`,
            severity: 'notice',
        });
    }
}

;// CONCATENATED MODULE: ./src/sources/commit.ts









/**
 * Lends `use` a copy of a commit of the cluster file's repository. The work tree, the index and the refs stay as they
 * are. `use` is interrupted and called again when it reads a file that must be fetched first.
 */
async function withCommitCopy(options, revision, use, warn) {
    const written = (0,external_node_path_.resolve)(options.workspace, (0,places/* withSlashes */.sq)(options.clusterFile));
    if (!(0,external_node_fs_.existsSync)((0,external_node_path_.dirname)(written)))
        throw new problems/* UserError */.yo(`No such file: ${options.clusterFile}`);
    const git = (0,checkout.checkoutOf)(options);
    if (git === undefined)
        throw new problems/* UserError */.yo('To compare with a commit, the cluster file must be in a git repository');
    // Gives git's own reason when it refuses the repository.
    await git.run(['rev-parse', '--git-dir']);
    const commit = await resolveRevision(git, revision, warn);
    return (0,cleanup/* withTempFolder */.JJ)(options.tempDir, async (folder) => {
        // The checkout's folder is a real path, so all others must be too.
        const [tempDir, workspace] = [external_node_fs_.realpathSync.native(folder), external_node_fs_.realpathSync.native(options.workspace)];
        const mirror = new Mirror((0,external_node_path_.join)(tempDir, 'tree'), (0,external_node_path_.parse)(git.folder).root);
        (0,external_node_fs_.mkdirSync)(mirror.copyOf(workspace), { recursive: true });
        const tree = commit === NO_COMMIT
            ? undefined
            : await TreeCopy.make(git, commit, mirror.copyOf(git.folder), { options, tempDir, warn });
        const commitCopy = {
            originalWorkspace: workspace,
            originalOf: (path) => mirror.originalOf(path),
            locate: (path) => {
                if (tree === undefined)
                    throw new problems/* UserError */.yo('this is the first commit, and nothing came before it');
                const original = mirror.originalOf(path);
                const inner = (0,disk/* pathInside */._l)(git.folder, original);
                return inner === undefined ? original : tree.locate(inner.replaceAll(external_node_path_.sep, '/'));
            },
        };
        const clusterFile = (0,external_node_path_.join)(mirror.copyOf(external_node_fs_.realpathSync.native((0,external_node_path_.dirname)(written))), (0,external_node_path_.basename)(written));
        const inCopy = { ...options, workspace: mirror.copyOf(workspace), clusterFile, commitCopy };
        for (;;) {
            try {
                return await use({ options: inCopy, commit });
            }
            catch (error) {
                if (!(error instanceof NotCopiedYet))
                    throw error;
                await error.copy();
            }
        }
    });
}
/**
 * Maps the paths of this machine to those below a folder, and back. The copy repeats the whole path, so that relative
 * paths work however workspace and repository lie to each other.
 */
class Mirror {
    folder;
    root;
    constructor(folder, root) {
        this.folder = folder;
        this.root = root;
    }
    copyOf(path) {
        return (0,external_node_path_.join)(this.folder, (0,external_node_path_.relative)(this.root, path));
    }
    originalOf(path) {
        const inner = (0,disk/* pathInside */._l)(this.folder, path);
        return inner === undefined ? path : (0,external_node_path_.join)(this.root, inner);
    }
}

;// CONCATENATED MODULE: ./src/sources/sops/changes.ts
/** SOPS keeps the ciphertext of the values that an edit leaves alone, so this needs no key. */
function changedEncryptedValues(base, head) {
    const valuesIn = (files, { at }) => files.find((file) => file.at.file === at.file)?.values ?? new Map();
    const present = head.flatMap((file) => {
        const old = valuesIn(base, file);
        return [...file.values]
            .filter(([key, { ciphertext }]) => old.get(key)?.ciphertext !== ciphertext)
            .map(([key, { line }]) => ({
            at: { ...file.at, line },
            key,
            change: old.has(key) ? 'changed' : 'added',
        }));
    });
    const removed = base.flatMap((file) => {
        const current = valuesIn(head, file);
        const keys = [...file.values.keys()].filter((key) => !current.has(key));
        return keys.map((key) => ({ at: file.at, key, change: 'removed' }));
    });
    return [...present, ...removed];
}

// EXTERNAL MODULE: ./src/commands/render.ts + 15 modules
var render = __webpack_require__(606);
// EXTERNAL MODULE: ./src/commands/validate.ts + 4 modules
var validate = __webpack_require__(3856);
;// CONCATENATED MODULE: ./src/commands/base.ts









/** What another commit renders with this run's options. */
class Base {
    commit;
    manifests;
    cluster;
    fault;
    byDestination;
    constructor(commit, 
    /** All its objects, whatever the selector. None, if it has a `fault`. */
    manifests, cluster, 
    /** Why it does not render. */
    fault) {
        this.commit = commit;
        this.manifests = manifests;
        this.cluster = cluster;
        this.fault = fault;
        this.byDestination = new Map(manifests.map((manifest) => [(0,duplicates/* destinationOf */.M)(manifest), manifest]));
    }
    counterpartOf(head) {
        return this.byDestination.get((0,duplicates/* destinationOf */.M)(head));
    }
    /** What a report says of encrypted files, which needs no key. */
    encryptedFindings({ encrypted }) {
        return {
            encryptedChanges: this.cluster && changedEncryptedValues(this.cluster.encrypted, encrypted),
            hasUndecrypted: encrypted.some(({ decrypted }) => !decrypted),
        };
    }
    /** The base's version of an object. A generated field differs in every render, so it gets the head's value. */
    objectFor(head) {
        const { object, generatedTexts = [] } = this.counterpartOf(head) ?? {};
        const inBoth = head.generated?.filter((path) => (0,json/* dig */.rO)(object, ...path) !== undefined) ?? [];
        const valueAt = (path) => {
            const text = generatedTexts.find((each) => String(each.path) === String(path));
            return (text && (0,generated_text/* carryOver */.YY)(text, (0,json/* dig */.rO)(head.object, ...path))?.value) ?? (0,json/* dig */.rO)(head.object, ...path);
        };
        return object && inBoth.reduce((base, path) => (0,differences/* replaceAt */._)(base, path, valueAt(path)), object);
    }
}
/** Throws when the commit cannot be had. Its secrets join the run's, so that neither commit's are shown. */
function renderBase(revision, options, notes) {
    const renderCopy = async ({ options: inCopy, commit }) => {
        // The base's warnings are not this change's to mend.
        const quiet = { ...notes, warn: () => { } };
        let cluster;
        try {
            const rendered = await (0,render/* render */.X)(inCopy, quiet, commit);
            cluster = rendered.cluster;
            return new Base(commit, (0,validate/* validate */.t)(rendered, { ...inCopy, selector: undefined }, quiet).manifests, cluster);
        }
        catch (error) {
            const [cause] = (0,problems/* problemsOf */.GW)(error).map(({ at, message }) => (at ? `${(0,problems/* formatLocation */.j$)(at)}: ${message}` : message));
            return new Base(commit, [], cluster, cause ?? '');
        }
    };
    return withCommitCopy(options, revision, renderCopy, notes.warn);
}


/***/ }),

/***/ 3639:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   JJ: () => (/* binding */ withTempFolder),
/* harmony export */   an: () => (/* binding */ withCancellation),
/* harmony export */   cf: () => (/* binding */ onExit)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(6760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var _signals_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(2230);



const SIGNALS = ['SIGINT', 'SIGTERM', 'SIGHUP'];
/** The runner sends SIGTERM 7.5 s after SIGINT. A run that has not reported by now ends without. */
const CANCELLATION_MS = 5000;
const pending = new Set();
let cancellable;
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
/** A run that can be cancelled gets a moment to report. It still ends by that signal, and by a second one at once. */
function onSignal(signal) {
    if (cancellable === undefined || cancellable.signal.aborted)
        return endBySignal(signal);
    cancellable.abort();
    // This empty task keeps the listeners on for the rest of the process.
    onExit(() => { });
    process.once('exit', () => endBySignal(signal));
    setTimeout(() => endBySignal(signal), CANCELLATION_MS).unref();
}
// Only while there is something to clean: a listener would keep a signal from ending a busy, synchronous render.
function listen(change) {
    process[change]('exit', runPending);
    for (const signal of SIGNALS)
        process[change](signal, onSignal);
}
/** While `use` runs, a signal aborts the one that it is lent, and the process ends once it has nothing left to do. */
async function withCancellation(use) {
    const withdraw = onExit(() => { });
    cancellable = (0,_signals_js__WEBPACK_IMPORTED_MODULE_2__/* .controllerUnder */ .R)();
    try {
        return await use(cancellable.signal);
    }
    finally {
        cancellable = undefined;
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

/***/ 9978:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   R: () => (/* binding */ runProcess),
/* harmony export */   k: () => (/* binding */ startProcess)
/* harmony export */ });
/* harmony import */ var node_child_process__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(1421);
/* harmony import */ var node_child_process__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_child_process__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_events__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(8474);
/* harmony import */ var node_events__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_events__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var _cleanup_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(3639);
/* harmony import */ var _programs_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(6894);




const HAS_GROUPS = process.platform !== 'win32';
/**
 * Runs a program with no shell, and stops it when time runs out or we exit. @actions/exec can do neither.
 * Rejects, with an error that has Node's `code`, only when the program cannot be started.
 */
async function runProcess(program, args, settings) {
    const { timeoutMs, signal } = settings;
    if (signal?.aborted)
        return { status: null, timedOut: false, stdout: '', stderr: '' };
    const { child, stop } = spawnInGroup(program, args, settings);
    let timedOut = false;
    const expire = () => {
        timedOut = true;
        stop();
    };
    const timer = timeoutMs === undefined ? undefined : setTimeout(expire, timeoutMs);
    signal?.addEventListener('abort', stop);
    const [stdout, stderr] = [collect(child.stdout), collect(child.stderr)];
    try {
        const [status] = (await (0,node_events__WEBPACK_IMPORTED_MODULE_1__.once)(child, 'close'));
        return { status, timedOut, stdout: stdout(), stderr: stderr() };
    }
    finally {
        clearTimeout(timer);
        signal?.removeEventListener('abort', stop);
    }
}
/**
 * Starts a program that runs until it is stopped or we end, even by SIGKILL. In that case `privateFolders` go too.
 * Rejects as `runProcess` does.
 */
async function startProcess(program, args, settings) {
    const running = spawnInGroup(program, args, settings);
    const { child, stop } = running;
    // On Windows, Node puts children into a job that ends with it.
    const watchdog = HAS_GROUPS && child.pid !== undefined ? startWatchdog(child.pid, settings.privateFolders ?? []) : undefined;
    child.once('exit', () => {
        stop();
        watchdog?.kill('SIGKILL');
    });
    await (0,node_events__WEBPACK_IMPORTED_MODULE_1__.once)(child, 'spawn');
    return running;
}
/** A group of its own lets us stop what it started too: a wrapper script's kubectl, a login plugin, git's helpers. */
function spawnInGroup(program, args, { env, cwd, input }) {
    const child = (0,node_child_process__WEBPACK_IMPORTED_MODULE_0__.spawn)((0,_programs_js__WEBPACK_IMPORTED_MODULE_3__/* .findProgram */ .K)(program, env), args, {
        env: (0,_programs_js__WEBPACK_IMPORTED_MODULE_3__/* .childEnvironment */ .Q)(env),
        cwd,
        detached: HAS_GROUPS,
        windowsHide: true,
        stdio: [typeof input === 'number' ? input : 'pipe', 'pipe', 'pipe'],
    });
    // Once the group is gone, its id may become another's.
    let isOver = false;
    const stop = () => {
        if (!isOver)
            killGroup(child);
        isOver = true;
    };
    const withdraw = (0,_cleanup_js__WEBPACK_IMPORTED_MODULE_2__/* .onExit */ .cf)(stop);
    child.once('close', () => {
        isOver = true;
        withdraw();
    });
    // A child that ends without reading its input says why in its status.
    child.stdin?.on('error', () => { }).end(input);
    return { child, stop };
}
/** No handler of ours runs after SIGKILL or a crash of V8, but the pipe to this shell closes. */
function startWatchdog(group, folders) {
    const script = `read -r line; kill -s KILL -- -${group}; command -p rm -rf -- "$@"`;
    return (0,node_child_process__WEBPACK_IMPORTED_MODULE_0__.spawn)('/bin/sh', ['-c', script, 'watchdog', ...folders], {
        env: {},
        detached: true,
        stdio: ['pipe', 'ignore', 'ignore'],
    }).on('error', () => { });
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
function collect(stream) {
    const chunks = [];
    stream.on('data', (chunk) => chunks.push(chunk));
    return () => Buffer.concat(chunks).toString();
}


/***/ }),

/***/ 6894:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   K: () => (/* binding */ findProgram),
/* harmony export */   Q: () => (/* binding */ childEnvironment)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(6760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_1__);


const DEFAULT_PATH = '/usr/bin:/bin';
/** Windows needs a shell for the others in PATHEXT, such as `.cmd`. */
const WINDOWS_EXTENSIONS = ['.com', '.exe'];
/**
 * The file that a program's name stands for, from PATH alone. Left to itself, Windows looks in the working folder
 * first, where a pull request may have put a `git.exe`. A name with a slash is a path, and is returned as it is.
 * Throws an error with the code `ENOENT`, as `spawn` gives one.
 */
function findProgram(name, env, platform = process.platform) {
    const isWindows = platform === 'win32';
    const paths = isWindows ? node_path__WEBPACK_IMPORTED_MODULE_1__.win32 : node_path__WEBPACK_IMPORTED_MODULE_1__.posix;
    if (paths.basename(name) !== name)
        return name;
    const searchPath = isWindows ? Object.entries(env).find(([key]) => key.toUpperCase() === 'PATH')?.[1] : env.PATH;
    const needsExtension = isWindows && !WINDOWS_EXTENSIONS.includes(node_path__WEBPACK_IMPORTED_MODULE_1__.win32.extname(name).toLowerCase());
    const files = needsExtension ? WINDOWS_EXTENSIONS.map((extension) => name + extension) : [name];
    const found = (searchPath ?? DEFAULT_PATH)
        .split(paths.delimiter)
        .map((folder) => (isWindows ? folder.replaceAll('"', '') : folder))
        // An empty entry and "." both mean the working folder.
        .filter((folder) => node_path__WEBPACK_IMPORTED_MODULE_1__.posix.join(folder.replaceAll(paths.sep, '/'), '.') !== '.')
        .flatMap((folder) => files.map((file) => (0,node_path__WEBPACK_IMPORTED_MODULE_1__.resolve)(folder, file)))
        .find(isExecutable);
    if (found !== undefined)
        return found;
    throw Object.assign(new Error(`There is no program "${name}" on the PATH`), { code: 'ENOENT' });
}
/** Keeps a child on Windows from finding its own children (a login plugin, ssh) in the working folder. */
function childEnvironment(env) {
    return process.platform === 'win32' ? { ...env, NoDefaultCurrentDirectoryInExePath: '1' } : env;
}
function isExecutable(path) {
    try {
        (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.accessSync)(path, node_fs__WEBPACK_IMPORTED_MODULE_0__.constants.X_OK);
        return (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.statSync)(path).isFile();
    }
    catch {
        return false;
    }
}


/***/ }),

/***/ 2230:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   N: () => (/* binding */ delayed),
/* harmony export */   R: () => (/* binding */ controllerUnder)
/* harmony export */ });
/* harmony import */ var node_events__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(8474);
/* harmony import */ var node_events__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_events__WEBPACK_IMPORTED_MODULE_0__);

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
/** A signal that is aborted `delayMs` after `signal`. */
function delayed(signal, delayMs) {
    const controller = controllerUnder();
    const abortLater = () => void setTimeout(() => controller.abort(), delayMs).unref();
    if (signal.aborted)
        abortLater();
    else
        signal.addEventListener('abort', abortLater, { once: true });
    return controller.signal;
}


/***/ }),

/***/ 8996:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Xd: () => (/* binding */ fixedPartOf),
/* harmony export */   YY: () => (/* binding */ carryOver),
/* harmony export */   mU: () => (/* binding */ isSeparable)
/* harmony export */ });
/* harmony import */ var _core_secrets_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(7356);

/** A PEM block, or else a line. */
const UNIT = /^.*?-----BEGIN ([A-Z ]+)-----[^]*?-----END \1-----.*$|^.*$/gm;
/** Cuts a line into separators (at even places) and words, which may hold the characters of base64. */
const WORD = /([\w+/-]+)/;
/** The text without its made-up lines, which is the same in every render. */
function fixedPartOf({ renders: [text, other] }) {
    const fixed = new Set(unitsOf(other));
    return text.replace(UNIT, (unit) => (fixed.has(unit) ? unit : _core_secrets_js__WEBPACK_IMPORTED_MODULE_0__/* .MASK */ .v5));
}
/** Whether the made-up words of each line can be told from its others. If not, that line keeps its earlier value whole. */
function isSeparable(field) {
    const isWhole = (unit) => unit.includes('-----BEGIN ');
    return madeUpLines(field)?.every(([line, twin]) => isWhole(line) || holesIn(line, twin) !== undefined) ?? false;
}
/** The rendered text, with the made-up words that `earlier` has in their places. A line that is new keeps its own. */
function carryOver(field, earlier) {
    const lines = madeUpLines(field);
    if (typeof earlier !== 'string' || lines === undefined)
        return undefined;
    const [text, other] = field.renders;
    const fixed = new Set(unitsOf(other));
    const decoded = field.isBase64 ? Buffer.from(earlier, 'base64').toString() : earlier;
    const candidates = unitsOf(decoded).filter((unit) => !fixed.has(unit));
    const carried = [];
    const merged = text.replace(UNIT, (unit) => {
        const [line, twin] = fixed.has(unit) ? [] : (lines.shift() ?? []);
        if (line === undefined || twin === undefined)
            return unit;
        const match = bestMatch(line, twin, candidates);
        if (match === undefined)
            return line;
        candidates.splice(candidates.indexOf(match), 1);
        const words = earlierWords(line, twin, match);
        carried.push(...(words?.values() ?? [match]));
        return words === undefined
            ? match
            : line
                .split(WORD)
                .map((part, index) => words.get(index) ?? part)
                .join('');
    });
    return { value: field.isBase64 ? Buffer.from(merged).toString('base64') : merged, carried };
}
function unitsOf(text) {
    return text.match(UNIT) ?? [];
}
/** Each line that differs between the renders, in both. Nothing if they do not pair up. */
function madeUpLines({ renders }) {
    const [ours = [], theirs = []] = [renders, renders.toReversed()].map(([one = '', other = '']) => {
        const fixed = new Set(unitsOf(other));
        return unitsOf(one).filter((unit) => !fixed.has(unit));
    });
    return ours.length === theirs.length ? ours.map((line, index) => [line, theirs[index] ?? '']) : undefined;
}
/** The earlier line that starts most like this one. If its key was renamed, one that has words of the right length. */
function bestMatch(line, twin, candidates) {
    const keyOf = (unit) => unit.split(WORD)[1];
    const fixedLength = sharedLength(line, twin);
    const likeness = (candidate) => Math.min(fixedLength, sharedLength(line, candidate));
    const namesakes = keyOf(line) === keyOf(twin) ? candidates.filter((each) => keyOf(each) === keyOf(line)) : [];
    const [best] = namesakes.sort((a, b) => likeness(b) - likeness(a));
    const hasRoom = (each) => each.length === line.length || earlierWords(line, twin, each, { byLength: true }) !== undefined;
    return best ?? candidates.find(hasRoom);
}
function sharedLength(a, b) {
    let length = 0;
    while (length < a.length && a[length] === b[length])
        length++;
    return length;
}
/** The places of the made-up words. Nothing if punctuation is made up too, so that words tell nothing. */
function holesIn(line, twin) {
    const [parts, others] = [line.split(WORD), twin.split(WORD)];
    const holes = parts.flatMap((part, index) => (part === others[index] ? [] : [index]));
    const isWordOfOneLength = (index) => index % 2 === 1 && parts[index]?.length === others[index]?.length;
    return parts.length === others.length && holes.every(isWordOfOneLength) && !line.includes('\n') ? holes : undefined;
}
/** By place, the words of the earlier line that stand for the made-up ones. */
function earlierWords(line, twin, earlier, { byLength = false } = {}) {
    const holes = holesIn(line, twin);
    if (holes === undefined)
        return undefined;
    const [parts, old] = [line.split(WORD), earlier.split(WORD)];
    const isAlike = parts.length === old.length && parts.every((part, index) => index % 2 === 1 || part === old[index]);
    if (isAlike && !byLength)
        return new Map(holes.map((hole) => [hole, old[hole] ?? '']));
    const lengths = holes.map((hole) => parts[hole]?.length);
    const found = old.filter((word, index) => index % 2 === 1 && lengths.includes(word.length) && !parts.includes(word));
    const fits = found.length === holes.length && found.every((word, index) => word.length === lengths[index]);
    return fits ? new Map(holes.map((hole, index) => [hole, found[index] ?? ''])) : undefined;
}


/***/ }),

/***/ 1229:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   checkoutAround: () => (/* binding */ checkoutAround),
/* harmony export */   checkoutOf: () => (/* binding */ checkoutOf),
/* harmony export */   repositoryName: () => (/* binding */ repositoryName)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(6760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var _config_places_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(1640);
/* harmony import */ var _git_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(753);




/** git in the repository that holds the cluster file, or undefined when none does. */
function checkoutOf({ workspace, clusterFile, env }) {
    return checkoutAround((0,node_path__WEBPACK_IMPORTED_MODULE_1__.dirname)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.resolve)(workspace, (0,_config_places_js__WEBPACK_IMPORTED_MODULE_2__/* .withSlashes */ .sq)(clusterFile))), env);
}
/**
 * git in the repository that holds `folder`. Its own `folder` is the real path of the work tree's top.
 *
 * We find the repository ourselves and name it to git, for two reasons. In a container job the checkout belongs to
 * another user, and git refuses to discover such a repository. And git would take a folder of a pull request that
 * looks like a bare repository for one, and obey its configuration.
 */
function checkoutAround(folder, env) {
    if (!(0,node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync)(folder))
        return undefined;
    const start = node_fs__WEBPACK_IMPORTED_MODULE_0__.realpathSync.native(folder);
    for (let top = start;; top = (0,node_path__WEBPACK_IMPORTED_MODULE_1__.dirname)(top)) {
        const gitFolder = (0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(top, '.git');
        if (isRepository(gitFolder)) {
            const variables = isTrusted(gitFolder, start, env) ? { GIT_DIR: gitFolder, GIT_WORK_TREE: top } : {};
            return new _git_js__WEBPACK_IMPORTED_MODULE_3__/* .Git */ .T({ folder: top, env, variables });
        }
        if ((0,node_path__WEBPACK_IMPORTED_MODULE_1__.dirname)(top) === top)
            return undefined;
    }
}
/** In a submodule or a linked work tree, `.git` is a file that names the folder. */
function isRepository(gitFolder) {
    return (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(gitFolder, 'HEAD')) || ((0,node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync)(gitFolder) && (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.statSync)(gitFolder).isFile());
}
/**
 * Whoever owns the files that we deploy, or the job's workspace, controls the run anyway. A stranger's `/tmp/.git`
 * above them is left to git's own check, and so to the user's `safe.directory`.
 */
function isTrusted(gitFolder, folder, { GITHUB_WORKSPACE: workspace }) {
    const owned = workspace && (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync)(workspace) ? [folder, workspace] : [folder];
    return owned.some((path) => (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.statSync)(path).uid === (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.statSync)(gitFolder).uid);
}
/** `https://github.com/acme/shop.git`, `git@github.com:acme/shop` */
const HOSTED_URL = /^(?:(?:https?|ssh|git):\/\/[^/]+\/|[\w.-]+@[\w.-]+:\/?)(.+?)(?:\.git)?\/?$/;
/** `owner/name` of the checkout's origin, in lower case. Undefined when that is no server. */
async function repositoryName(git) {
    return HOSTED_URL.exec((await git.ask(['config', 'remote.origin.url'])) ?? '')?.[1]?.toLowerCase();
}


/***/ }),

/***/ 753:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   G: () => (/* binding */ COMMIT_ID),
/* harmony export */   T: () => (/* binding */ Git)
/* harmony export */ });
/* harmony import */ var _core_problems_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(8155);
/* harmony import */ var _core_process_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(9978);


/** Set inside a git hook, these would turn our commands on the user's own repository. */
const REPOSITORY_VARIABLES = [
    'DIR',
    'WORK_TREE',
    'INDEX_FILE',
    'COMMON_DIR',
    'OBJECT_DIRECTORY',
    'NAMESPACE',
    'PREFIX',
].map((name) => `GIT_${name}`);
const NO_SIDE_EFFECTS = [
    ['core.hooksPath', '/dev/null'],
    ['core.fsmonitor', 'false'],
    ['core.splitIndex', 'false'],
    ['core.sparseCheckout', 'false'],
    ['gc.auto', '0'],
    ['maintenance.auto', 'false'],
];
const FIXED_VARIABLES = {
    GIT_TERMINAL_PROMPT: '0',
    GCM_INTERACTIVE: 'never',
    GIT_LFS_SKIP_SMUDGE: '1',
    GIT_LITERAL_PATHSPECS: '1',
    // A partial clone would otherwise ask its server for each missing object, one at a time.
    GIT_NO_LAZY_FETCH: '1',
    GIT_OPTIONAL_LOCKS: '0',
    LC_ALL: 'C',
};
/** A whole SHA-1 or SHA-256 id: `59bf14f0…`, 40 or 64 digits. */
const COMMIT_ID = /^[\da-f]{40}(?:[\da-f]{24})?$/;
/** Runs git in one folder, with no prompts, hooks or housekeeping. */
class Git {
    setup;
    constructor(setup) {
        this.setup = setup;
    }
    get folder() {
        return this.setup.folder;
    }
    /** Settings travel in the environment and not as arguments, which every user of the machine can see. */
    get env() {
        const { env, settings = [], variables } = this.setup;
        const inherited = Object.entries(env).filter(([name]) => !REPOSITORY_VARIABLES.includes(name));
        const first = Number(env.GIT_CONFIG_COUNT) || 0;
        const all = [...NO_SIDE_EFFECTS, ...settings];
        const added = all.flatMap(([key, value], index) => [
            [`GIT_CONFIG_KEY_${first + index}`, key],
            [`GIT_CONFIG_VALUE_${first + index}`, value],
        ]);
        const count = String(first + all.length);
        return {
            ...Object.fromEntries([...inherited, ...added]),
            GIT_CONFIG_COUNT: count,
            ...FIXED_VARIABLES,
            ...variables,
        };
    }
    /** The same runner with more settings and variables, or in another folder. */
    with(more) {
        const settings = [...(this.setup.settings ?? []), ...(more.settings ?? [])];
        return new Git({ ...this.setup, ...more, settings, variables: { ...this.setup.variables, ...more.variables } });
    }
    /** Throws only when git cannot be started. */
    async attempt(args, call = {}) {
        const { folder, launch = _core_process_js__WEBPACK_IMPORTED_MODULE_1__/* .runProcess */ .R } = this.setup;
        try {
            const result = await launch('git', ['-C', folder, ...args], { ...call, env: this.env });
            return { ...result, ok: result.status === 0, reason: result.timedOut ? 'timed out' : reasonIn(result.stderr) };
        }
        catch (error) {
            const { code, message } = error;
            throw new _core_problems_js__WEBPACK_IMPORTED_MODULE_0__/* .UserError */ .yo(`git cannot be started (${code ?? message})`, {
                hint: 'Install git. In a container job, do so before actions/checkout runs.',
            });
        }
    }
    /** What git printed, without the last line end. A failure is a `UserError`. */
    async run(args, call) {
        const { ok, stdout, reason } = await this.attempt(args, call);
        if (!ok)
            throw new _core_problems_js__WEBPACK_IMPORTED_MODULE_0__/* .UserError */ .yo(`git ${args[0]} failed: ${reason}`);
        return stdout.replace(/\n$/, '');
    }
    /** Like `run`, but a failure, or a machine without git, gives undefined. */
    ask(args) {
        return this.run(args).catch(() => undefined);
    }
    /** The commit's id, or undefined when the repository has no such commit. */
    async findCommit(revision) {
        const { stdout } = await this.attempt([
            'rev-parse',
            '--verify',
            '--quiet',
            '--end-of-options',
            `${revision}^{commit}`,
        ]);
        return COMMIT_ID.exec(stdout.trim())?.[0];
    }
}
/** What the server said (`remote: …`) and the login of a URL are left out, since both may hold credentials. */
function reasonIn(stderr) {
    const lines = stderr.split(/[\r\n]+/).filter((line) => line.trim() !== '' && !/^(?:remote|hint):/.test(line));
    return lines
        .slice(0, 3)
        .join(' ')
        .replace(/\b(?:fatal|error): /g, '')
        .replace(/\/\/[^/\s]*@/g, '//');
}


/***/ }),

/***/ 4377:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   FN: () => (/* binding */ MODES),
/* harmony export */   Km: () => (/* binding */ parseEntries),
/* harmony export */   Xz: () => (/* binding */ isSubmodule),
/* harmony export */   Zv: () => (/* binding */ foldersAbove)
/* harmony export */ });
const MODES = { link: '120000', submodule: '160000' };
/** `100644 blob 8baef1b…     120\tapp/a.yaml\0` from `ls-tree`, `S 100644 8baef1b… 0\tapp/a.yaml\0` from `ls-files` */
const ENTRY = /(S )?(\d{6}) (?:blob |commit )?([\da-f]+) *([^\t]*)\t([^\0]*)\0/g;
/** Reads the output of `ls-tree -r -z` or `ls-files -z --stage`. */
function parseEntries(listing) {
    return Array.from(listing.matchAll(ENTRY), ([, skipped, mode = '', id = '', size, path = '']) => ({
        mode,
        id,
        path,
        size: Number(size) || 0,
        isSkipped: skipped !== undefined,
    }));
}
/** `a/b/c` gives `a` and `a/b`. */
function foldersAbove(path) {
    return Array.from(path.matchAll(/\//g), ({ index }) => path.slice(0, index));
}
function isSubmodule({ mode }) {
    return mode === MODES.submodule;
}


/***/ })

};
