export const id = 624;
export const ids = [624];
export const modules = {

/***/ 4762:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   L: () => (/* binding */ runsFirst),
/* harmony export */   p: () => (/* binding */ hookOf)
/* harmony export */ });
/* harmony import */ var _core_json_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(6153);

const EVENTS = ['pre-install', 'pre-upgrade', 'post-install', 'post-upgrade'];
const DELETE_POLICIES = ['before-hook-creation', 'hook-succeeded', 'hook-failed'];
/** Undefined for an ordinary object. A hook that is only for tests, deletion or rollback has no `events`. */
function hookOf(object) {
    const annotation = (name) => (0,_core_json_js__WEBPACK_IMPORTED_MODULE_0__/* .textAt */ .$6)(object, 'metadata', 'annotations', `helm.sh/${name}`);
    const listed = (name, words) => {
        const given = (annotation(name) ?? '').split(',').map((word) => word.trim().toLowerCase());
        return words.filter((word) => given.includes(word));
    };
    if (annotation('hook') === undefined)
        return undefined;
    const weight = annotation('hook-weight') ?? '';
    const policies = annotation('hook-delete-policy') ? listed('hook-delete-policy', DELETE_POLICIES) : undefined;
    return {
        events: listed('hook', EVENTS),
        weight: /^[-+]?\d+$/.test(weight) ? Number(weight) : 0,
        deletePolicies: policies ?? ['before-hook-creation'],
    };
}
function runsFirst({ events }) {
    return events.some((event) => event.startsWith('pre-'));
}


/***/ }),

/***/ 624:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  diff: () => (/* binding */ diff)
});

// EXTERNAL MODULE: ./src/cluster/changes.ts
var cluster_changes = __webpack_require__(5775);
// EXTERNAL MODULE: ./src/cluster/inventory/open.ts + 1 modules
var inventory_open = __webpack_require__(3566);
// EXTERNAL MODULE: ./src/cluster/plan-writes.ts + 9 modules
var plan_writes = __webpack_require__(3414);
// EXTERNAL MODULE: ./src/charts/render/hooks.ts
var hooks = __webpack_require__(4762);
// EXTERNAL MODULE: ./src/core/collections.ts
var collections = __webpack_require__(5478);
// EXTERNAL MODULE: ./src/core/json.ts
var json = __webpack_require__(6153);
// EXTERNAL MODULE: ./src/kubernetes/identity.ts
var identity = __webpack_require__(8096);
// EXTERNAL MODULE: ./src/kubernetes/selector.ts
var selector = __webpack_require__(8407);
// EXTERNAL MODULE: ./src/charts/render/generated-text.ts
var generated_text = __webpack_require__(4183);
// EXTERNAL MODULE: ./src/core/problems.ts
var problems = __webpack_require__(8155);
// EXTERNAL MODULE: ./src/manifests/duplicates.ts
var duplicates = __webpack_require__(2590);
// EXTERNAL MODULE: ./src/manifests/render.ts + 31 modules
var render = __webpack_require__(3558);
// EXTERNAL MODULE: ./src/manifests/validate.ts + 4 modules
var validate = __webpack_require__(806);
// EXTERNAL MODULE: ./src/run-context.ts
var run_context = __webpack_require__(3564);
// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(3024);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(6760);
// EXTERNAL MODULE: ./src/config/places.ts
var places = __webpack_require__(1640);
// EXTERNAL MODULE: ./src/core/cleanup.ts
var cleanup = __webpack_require__(3639);
// EXTERNAL MODULE: ./src/sources/disk.ts + 1 modules
var disk = __webpack_require__(179);
// EXTERNAL MODULE: ./src/sources/git/checkout.ts
var checkout = __webpack_require__(1229);
// EXTERNAL MODULE: ./src/sources/git/git.ts
var git_git = __webpack_require__(753);
// EXTERNAL MODULE: ./src/core/bytes.ts
var bytes = __webpack_require__(9596);
// EXTERNAL MODULE: ./src/core/limits.ts
var limits = __webpack_require__(6419);
;// CONCATENATED MODULE: ./src/sources/git/lfs.ts




/** What a commit holds in place of a file in Git LFS: `version https://git-lfs…/v1`, `oid sha256:4d7a…`, `size 12` */
const POINTER = /^version https:\/\/git-lfs\.github\.com\/spec\/v1\r?\n(?:ext-.*\r?\n)*oid sha256:([\da-f]{64})\r?\nsize (\d+)\s*$/;
const MAX_POINTER_BYTES = 1024;
/** The LFS pointer in the file at `path`, or undefined if it is anything else. */
function readLfsPointer(path) {
    if (sizeOfFile(path) > MAX_POINTER_BYTES)
        return undefined;
    const [, hash, size] = POINTER.exec((0,external_node_fs_.readFileSync)(path, 'latin1')) ?? [];
    return hash === undefined ? undefined : { hash, size: Number(size) };
}
/** The content that a pointer stands for, from the work tree's file if it matches, or else from LFS's store. */
function findLfsContent({ hash, size }, workTreeFile, gitFolder) {
    const stored = (0,external_node_path_.join)(gitFolder, 'lfs/objects', hash.slice(0, 2), hash.slice(2, 4), hash);
    return [workTreeFile, stored]
        .filter((path) => size <= limits/* LIMITS */.b.fileBytes && sizeOfFile(path) === size)
        .map((path) => (0,external_node_fs_.readFileSync)(path))
        .find((content) => (0,bytes/* sha256 */.sc)([content]) === hash);
}
/** Infinity for a folder, a link or a missing file, so that it fails every test of size. */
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
/** The base64 credential that follows "basic" in the Authorization header with which git logs in to GitHub. */
function basicCredential(token) {
    return Buffer.from(`x-access-token:${token}`).toString('base64');
}
/** Brings into a checkout what it lacks, from the server that it was cloned from. No branch or tag moves. */
class Origin {
    git;
    /** Sends the job's token, for a checkout with `persist-credentials: false`. Absent outside a job. */
    gitWithToken;
    needsToken = false;
    constructor(git, { env, githubToken }) {
        this.git = git.with({ settings: STALL_LIMIT });
        if (!githubToken || !env.GITHUB_SERVER_URL)
            return;
        // The header goes to GitHub alone. The empty value first drops one that the checkout kept: GitHub refuses two.
        const key = `http.${env.GITHUB_SERVER_URL.replace(/\/$/, '')}/.extraheader`;
        const header = `AUTHORIZATION: basic ${basicCredential(githubToken)}`;
        this.gitWithToken = this.git.with({ settings: ['', header].map((value) => [key, value]) });
    }
    /** Fetches a commit unless the checkout has it. Returns the reason if that fails, and else undefined. */
    async obtain(commit) {
        if ((await this.git.findCommit(commit)) !== undefined)
            return undefined;
        const depth = (await this.isShallow()) ? ['--depth=1'] : [];
        const { ok, reason } = await this.send([...FETCH, ...depth, 'origin', commit]);
        return ok ? undefined : reason;
    }
    /** Fetches `count` more ancestors of each commit. False when there are no more to be had. */
    async deepen(commits, count) {
        if (!(await this.isShallow()))
            return false;
        // Deepen from the shallow boundary: the server knows those commits, but perhaps not ones that a step made since.
        const boundaries = (await this.git.run(['rev-list', '--max-parents=0', ...commits])).split('\n');
        return (await this.send([...FETCH, `--deepen=${count}`, 'origin', ...boundaries])).ok;
    }
    /** The commit that a ref such as `refs/pull/7/head` is at on the server. */
    async resolve(ref) {
        return (await this.send(['ls-remote', 'origin', ref])).stdout.split('\t', 1)[0] || undefined;
    }
    /** Fetches into a partial clone, in one request, the blobs with these ids, or trees without their blobs. */
    async fetchObjects(ids) {
        // `remote.upstream.promisor true`
        const promisors = await this.git.ask(['config', '--get-regexp', String.raw `^remote\..*\.promisor$`]);
        const remote = /^remote\.(.+)\.promisor /.exec(promisors ?? '')?.[1] ?? 'origin';
        const args = [...FETCH, '--no-write-fetch-head', '--filter=blob:none', '--stdin', '--', remote];
        // Told which commits we have, the server would leave out the very objects that we lack.
        return this.send(args, { input: `${ids.join('\n')}\n`, settings: [['fetch.negotiationAlgorithm', 'noop']] });
    }
    /** Only a shallow clone is fetched with a depth, which would cut off the history of a full one. */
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

;// CONCATENATED MODULE: ./src/sources/git/tree-copy.ts








/** Rendering reads files synchronously and cannot wait for git, so this aborts it. It restarts after `copy`. */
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
    /** Submodules that differ in the work tree, by path: first the commit's id, later the copy or why it failed. */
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
    /** Where to read a path. An untracked file, such as an import that an earlier step wrote, is in the work tree. */
    locate(path) {
        const [copy, original] = [(0,external_node_path_.join)(this.folder, path), (0,external_node_path_.join)(this.git.folder, path)];
        const pathAndParents = [path, ...(0,git_git/* foldersAbove */.Zv)(path)];
        const submodule = pathAndParents.find((each) => this.movedSubmodules.has(each));
        if (submodule !== undefined)
            return this.copyOfSubmodule(submodule).locate(path.slice(submodule.length + 1));
        if (this.skippedPaths.has(path) && !(0,external_node_fs_.existsSync)(original))
            throw new NotCopiedYet(() => this.copySkipped(path));
        const isTracked = this.tracked.has(path) || pathAndParents.some((each) => this.newSubmodules.has(each));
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
        const current = (0,git_git/* parseEntries */.Km)(index);
        await this.classifySubmodules(entries.filter(git_git/* isSubmodule */.Xz), current.filter(git_git/* isSubmodule */.Xz));
        for (const entry of [...entries, ...current]) {
            if (!(0,git_git/* isSubmodule */.Xz)(entry))
                this.tracked.add(entry.path);
            for (const above of (0,git_git/* foldersAbove */.Zv)(entry.path))
                this.tracked.add(above);
        }
        // Attributes decide the line ends of other files, so they are never skipped.
        const skippable = current.filter(({ path, isSkipped }) => isSkipped && (0,external_node_path_.basename)(path) !== '.gitattributes');
        const outside = new Set(skippable.map(({ path }) => path));
        const files = entries.filter((entry) => !(0,git_git/* isSubmodule */.Xz)(entry));
        this.setSkipped(files.filter(({ path }) => outside.has(path) && !(0,external_node_fs_.existsSync)((0,external_node_path_.join)(git.folder, path))));
        await this.write(files.filter(({ path }) => !this.skippedPaths.has(path)));
    }
    /** Finds new and moved submodules. One that is unedited and at the same commit is read from the work tree. */
    async classifySubmodules(before, now) {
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
            return (0,git_git/* parseEntries */.Km)(listing);
        // A treeless clone has only the commit.
        await this.fetch([await this.git.run(['log', '-1', '--format=%T', this.commit])]);
        return (0,git_git/* parseEntries */.Km)(await this.git.run(args));
    }
    /** Checks `files` out into the copy. `git archive` will not do: it obeys export-ignore and export-subst. */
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
        this.skippedPaths = new Set(files.flatMap(({ path }) => [path, ...(0,git_git/* foldersAbove */.Zv)(path)]));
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
        // If the work tree has a pointer too, as without git-lfs, the two pointers are compared.
        if (pointer === undefined || readLfsPointer(workTreeFile) !== undefined)
            return;
        // A folder of the commit may be a link that leads out of the copy.
        if ((0,disk/* pathInside */._)(this.folder, external_node_fs_.realpathSync.native((0,external_node_path_.join)(this.folder, path))) === undefined)
            return;
        const content = findLfsContent(pointer, workTreeFile, this.gitFolder);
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
        const tree = commit === git_git/* NO_COMMIT */.U2
            ? undefined
            : await TreeCopy.make(git, commit, mirror.copyOf(git.folder), { options, tempDir, warn });
        const commitCopy = {
            originalWorkspace: workspace,
            originalOf: (path) => mirror.originalOf(path),
            locate: (path) => {
                if (tree === undefined)
                    throw new problems/* UserError */.yo('this is the first commit, and nothing came before it');
                const original = mirror.originalOf(path);
                const inner = (0,disk/* pathInside */._)(git.folder, original);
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
        const inner = (0,disk/* pathInside */._)(this.folder, path);
        return inner === undefined ? path : (0,external_node_path_.join)(this.root, inner);
    }
}
/** `main...` or `main...HEAD`, which mean what they do to `git diff` */
const MERGE_BASE = /^(.+)\.\.\.(?:HEAD)?$/;
/** The id of the commit that `--base` or `--since` names. */
async function resolveRevision(git, revision, warn) {
    if (revision === git_git/* NO_COMMIT */.U2)
        return revision;
    const name = MERGE_BASE.exec(revision)?.[1] ?? revision;
    const commit = await git.findCommit(name);
    if (commit === undefined) {
        throw new problems/* UserError */.yo(`The repository has no commit ${JSON.stringify(name)} to compare with`, {
            hint: 'Name a branch, tag or commit. If the clone is shallow, fetch it first.',
        });
    }
    // Whoever gives a whole id, as the Action does, has chosen that very commit.
    if (git_git/* COMMIT_ID */.Gw.test(revision))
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

;// CONCATENATED MODULE: ./src/sources/sops/changes.ts
/** Compares ciphertexts, and so needs no key: SOPS keeps those of the values that an edit leaves alone. */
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

;// CONCATENATED MODULE: ./src/review/base.ts









/** What another commit renders with this run's options. */
class Base {
    commit;
    manifests;
    cluster;
    fault;
    byDestination;
    constructor(commit, 
    /** All its objects, whatever the selector. Empty if it has a `fault`. */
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
        return object && inBoth.reduce((base, path) => (0,json/* replaceAt */._D)(base, path, valueAt(path)), object);
    }
}
/** Throws when the commit cannot be had. Its secrets join the run's, so that neither commit's are shown. */
function renderBase(revision, options, context) {
    const renderCopy = async ({ options: inCopy, commit }) => {
        // The base's warnings are not this change's to mend.
        const quiet = (0,run_context/* withoutAdvice */.d)(context);
        let cluster;
        try {
            const rendered = await (0,render/* render */.XX)(inCopy, quiet, commit);
            cluster = rendered.cluster;
            return new Base(commit, (0,validate/* validate */.t)(rendered, { ...inCopy, selector: undefined }, quiet).manifests, cluster);
        }
        catch (error) {
            const [cause] = (0,problems/* problemsOf */.GW)(error).map(({ at, message }) => (at ? `${(0,problems/* formatLocation */.j$)(at)}: ${message}` : message));
            return new Base(commit, [], cluster, cause ?? '');
        }
    };
    return withCommitCopy(options, revision, renderCopy, context.warn);
}

;// CONCATENATED MODULE: ./src/review/diff-base.ts






/** `diff` with no cluster: against what another commit renders. */
async function diffWithBase(head, revision, options, context) {
    const base = await renderBase(revision, options, context);
    if (base.cluster !== undefined)
        warnOfNewDestinations(base.cluster, head.cluster, options, context);
    if (base.fault !== undefined) {
        context.warn({ message: `The base commit does not render, so every object is shown as new: ${base.fault}` });
    }
    return {
        comparedWith: { kind: 'base', commit: base.commit, rendered: base.fault === undefined },
        ...base.encryptedFindings(head.cluster),
        changes: changesAgainst(base, head.manifests, (0,selector/* parseSelector */.P)(options.selector ?? '')),
    };
}
/** The same objects may go to another cluster, which no diff of them shows. */
function warnOfNewDestinations(base, head, options, { warn }) {
    if (options.context === undefined && base.context !== head.context) {
        const [from, to] = [base, head].map(({ context }) => (context === undefined ? 'the current one' : `"${context}"`));
        warn({
            message: `The context changes from ${from} to ${to}, so a merge deploys everything there`,
            at: head.contextAt,
        });
    }
    const argsBefore = (0,collections/* groupBy */.$)(base.sets, ({ name }) => name);
    for (const { name, args, at } of head.sets) {
        const changed = argsBefore.get(name)?.every((set) => String(set.args) !== String(args));
        if (changed)
            warn({ message: 'The "args" that kubectl gets for this set change', at, set: name });
    }
}
/** A change for each of the head's objects, in their order, and then the deletions. */
function changesAgainst(base, head, matches) {
    const left = new Set(base.manifests.filter(({ object }) => matches(object) && !(0,identity/* hasGeneratedName */.HO)(object)));
    const changes = head.map((manifest) => {
        const { id, set, at, object: after } = manifest;
        const common = { id, set, at, hook: hookTiming(manifest) };
        const counterpart = base.counterpartOf(manifest);
        const before = counterpart && left.delete(counterpart) ? base.objectFor(manifest) : undefined;
        if (before === undefined)
            return { action: 'create', ...common, after };
        if ((0,json/* isEqual */.n4)(before, after))
            return { action: 'unchanged', ...common };
        return { action: 'update', ...common, before, after };
    });
    // A hook that is no longer rendered is never pruned.
    const removed = [...left].filter(({ hook }) => hook === undefined);
    const deletions = removed.map(({ id, set, object }) => ({ action: 'delete', id, set, before: object }));
    return withHooksDue([...changes, ...deletions], head);
}
function hookTiming({ hook }) {
    return hook && ((0,hooks/* runsFirst */.L)(hook) ? 'before' : 'after');
}
/** A hook runs whenever its set changes, so it is listed then even if it is itself the same. */
function withHooksDue(changes, head) {
    const changing = new Set(changes.filter(({ action, hook }) => action !== 'unchanged' && !hook).map(({ set }) => set));
    return changes.map((change, index) => {
        const isDue = change.hook !== undefined && change.action === 'unchanged' && changing.has(change.set);
        return isDue ? { ...change, action: 'create', after: head[index]?.object } : change;
    });
}

// EXTERNAL MODULE: ./src/core/field-paths.ts
var field_paths = __webpack_require__(4550);
// EXTERNAL MODULE: ./src/kubernetes/marks.ts
var marks = __webpack_require__(2842);
// EXTERNAL MODULE: ./src/review/diff/edits.ts
var diff_edits = __webpack_require__(7531);
;// CONCATENATED MODULE: ./src/review/model.ts
/** Makes a notice of a problem with the base commit: the diff against the cluster is right without it. */
function driftUnknown(cause) {
    return { ...cause, message: `Drift is not told apart from the change. ${cause.message}`, severity: 'notice' };
}

// EXTERNAL MODULE: ./src/kubernetes/lists.ts
var lists = __webpack_require__(757);
;// CONCATENATED MODULE: ./src/review/drift/agreement.ts



/** When one of these changes, the server fills in or drops fields near it that no commit renders, such as `nodePort`. */
const SWITCHES = ['type', 'sessionAffinity', 'externalTrafficPolicy', 'serviceAccountName'];
/** The edits of the live object at places where the base and the head agree. In doubt, an edit is not among them. */
function agreedEdits(edits, here, depth = 0, isSwitched = false) {
    const { base, head } = here;
    const switches = isSwitched || SWITCHES.some((key) => differ((0,json/* own */.ZV)(base, key), (0,json/* own */.ZV)(head, key)));
    const versionsAt = Array.isArray(here.before) ? itemVersions(here) : fieldVersions(here);
    return [...(0,collections/* groupBy */.$)(edits, ({ path }) => path[depth])].flatMap(([step, below]) => {
        if (step === undefined)
            return below.filter((edit) => isAgreed(edit, here, isSwitched));
        const versions = versionsAt(step);
        return versions === undefined ? [] : agreedEdits(below, versions, depth + 1, switches);
    });
}
function isAgreed(edit, { base, head }, isSwitched) {
    if (base !== undefined || head !== undefined)
        return !differ(base, head);
    // A field that no commit renders and that is new is the work of the server or a webhook.
    return !isSwitched && (edit.before !== undefined || edit.moved === true);
}
function fieldVersions({ base, head }) {
    return ({ label, before, after }) => ({ base: (0,json/* own */.ZV)(base, label), head: (0,json/* own */.ZV)(head, label), before, after });
}
/** Gives the versions of a list's item, or undefined if the item cannot be traced to the commits. */
function itemVersions({ base, head, before, after }) {
    const [inBase = [], inHead = [], old = [], now = []] = [base, head, before, after].map((list) => Array.isArray(list) ? list : []);
    const [oldInBase, oldInHead] = [(0,lists/* counterpartsOf */.KF)(old, inBase), (0,lists/* counterpartsOf */.KF)(old, inHead)];
    const [nowInBase, nowInHead] = [(0,lists/* counterpartsOf */.KF)(now, inBase), (0,lists/* counterpartsOf */.KF)(now, inHead)];
    // Items without names are matched by content, which the server's defaults can hide.
    const isBaseTraced = oldInBase.filter((item) => item !== undefined).length === inBase.length;
    const isCertain = !differ(base, head) || isBaseTraced || (0,lists/* areNamed */.Ye)(old, inBase);
    return ({ from, to = -1, before, after }) => {
        const item = {
            base: from === undefined ? nowInBase[to] : oldInBase[from],
            head: after === undefined ? oldInHead[from ?? -1] : nowInHead[to],
        };
        return item.base === undefined && item.head === undefined && !isCertain ? undefined : { ...item, before, after };
    };
}
function differ(one, other) {
    return (one === undefined) !== (other === undefined) || !(0,json/* isEqual */.n4)(one, other);
}

// EXTERNAL MODULE: ./src/kubernetes/ownership.ts
var ownership = __webpack_require__(9657);
;// CONCATENATED MODULE: ./src/review/drift/managers.ts


/** `2026-03-01T14:05:00Z` */
const TIMESTAMP = /^\d{4}-\d\d-\d\dT\d\d:\d\d:\d\dZ$/;
/** Who last set the live value that an edit replaces. Nobody is recorded for a field that was removed by hand. */
function lastManagerOf({ path, before }, managedFields, ours) {
    if (before === undefined)
        return undefined;
    const timeOf = (entry) => (0,json/* textAt */.$6)(entry, 'time') ?? '';
    const owners = managedFields.flatMap((entry) => {
        const depth = ownedDepth((0,json/* objectAt */.lJ)(entry, 'fieldsV1'), path);
        return depth === undefined ? [] : { entry, depth };
    });
    const { entry } = owners.sort((a, b) => b.depth - a.depth || timeOf(b.entry).localeCompare(timeOf(a.entry)))[0] ?? {};
    const [name, subresource] = [(0,json/* textAt */.$6)(entry, 'manager'), (0,json/* textAt */.$6)(entry, 'subresource')];
    if (entry === undefined || !name)
        return undefined;
    return {
        name: subresource ? `${name} (${subresource})` : name,
        time: TIMESTAMP.exec(timeOf(entry))?.[0],
        isOurs: !subresource && ours.some((managers) => (0,ownership/* isOurs */.MU)(entry, managers)),
    };
}
/**
 * How many steps of `path` a manager's fields follow, if they hold the field or end above it. They end at a list that
 * is owned whole, but also at a map whose keys others have all taken over, so the deepest owner is the true one.
 */
function ownedDepth(fields, path) {
    let owned = fields;
    for (const [depth, step] of path.entries()) {
        if (depth > 0 && Object.keys(owned).length === 0)
            return depth;
        const inner = step.isItem ? itemIn(owned, step.before) : (0,json/* own */.ZV)(owned, `f:${step.label}`);
        if (!(0,json/* isObject */.Gv)(inner))
            return undefined;
        owned = inner;
    }
    return path.length;
}
/** The key of a named item is `k:{"name":"api"}`, and that of a plain one is `v:"text"`. */
function itemIn(fields, item) {
    const isItsKey = (key) => {
        if (!key.startsWith('k:'))
            return key === `v:${(0,json/* canonical */.$N)(item)}`;
        return Object.entries((0,json/* objectAt */.lJ)((0,json/* parseJson */.qF)(key.slice(2)))).every(([name, value]) => (0,json/* own */.ZV)(item, name) === value);
    };
    return Object.entries(fields).find(([key]) => isItsKey(key))?.[1];
}

;// CONCATENATED MODULE: ./src/review/drift/drift.ts











/** Gives each change of a diff against the cluster its origin. Without a base that renders, it only gives a notice. */
async function findDrift(head, revision, options, context) {
    try {
        const warn = (problem) => context.warn({ ...problem, severity: 'notice' });
        const base = await renderBase(revision, options, { ...context, warn });
        if (base.fault !== undefined)
            throw new problems/* UserError */.yo(`The base commit does not render: ${base.fault}`);
        const changes = withOrigins(head.changes, head.manifests, base, options);
        return { driftSince: base.commit, changes, ...base.encryptedFindings(head.cluster) };
    }
    catch (error) {
        for (const problem of (0,problems/* problemsOf */.GW)(error))
            context.warn(driftUnknown(problem));
        return {};
    }
}
function withOrigins(changes, head, base, options) {
    const [inHead, inBase] = [finderOf(head), finderOf(base.manifests)];
    const inputs = inputValues(options);
    return changes.map((change) => {
        if (change.action === 'unchanged' || change.hook !== undefined)
            return change;
        if (change.action === 'delete')
            return { ...change, origin: inBase(change.id) ? 'change' : 'drift' };
        const manifest = inHead(change.id, change.set);
        const object = manifest && base.objectFor(manifest);
        if (manifest === undefined || object === undefined)
            return { ...change, origin: 'change' };
        const ours = [manifest, base.counterpartOf(manifest) ?? manifest].map(({ args }) => args.managers);
        return { ...change, ...originOf(change, { base: object, head: manifest.object }, inputs, ours) };
    });
}
function originOf(change, rendered, inputs, ours) {
    const { action, before, after, runsEveryDeploy, managedFields = [] } = change;
    const isSame = (0,json/* isEqual */.n4)(rendered.base, rendered.head);
    if (action === 'create' && !runsEveryDeploy && !(0,identity/* hasGeneratedName */.HO)(rendered.head)) {
        // A name that holds this run's version is new, although the base renders it too.
        if (followsInput(change.id.name, inputs))
            return { origin: 'change' };
        return { origin: isSame ? 'drift' : 'both' };
    }
    const edits = before && after ? (0,diff_edits/* editsBetween */.y)(before, after) : [];
    if (edits.length === 0)
        return { origin: isSame ? undefined : 'change' };
    const drifted = new Map((isSame ? edits : agreedEdits(edits, { ...rendered, before, after }))
        // The plan makes the marks, so both commits lack them, although nobody has edited them.
        .filter(({ path }) => !(0,marks/* isMark */.qi)(path.at(-1)?.label ?? ''))
        .map((edit) => [edit, lastManagerOf(edit, managedFields, ours)])
        .filter(([edit, manager]) => manager?.isOurs === false || !followsInput(edit.after, inputs)));
    // A removed and an added item can have one index, and a report could not mark them apart.
    const changedPaths = new Set(edits.filter((edit) => !drifted.has(edit)).map(({ path }) => (0,field_paths/* formatPath */.jV)(path)));
    const driftedFields = [...drifted]
        .filter(([{ path }]) => !changedPaths.has((0,field_paths/* formatPath */.jV)(path)))
        .map(([edit, manager]) => ({
        path: edit.path.map(({ label, isItem }) => ({ label, isItem })),
        manager: manager?.name,
        time: manager?.time,
    }));
    if (driftedFields.length === 0)
        return { origin: 'change' };
    return { origin: changedPaths.size > 0 ? 'both' : 'drift', driftedFields };
}
/** Finds a live object's manifest, which may lack a namespace, or name one although its kind has none. */
function finderOf(manifests) {
    const nameOf = (id) => `${(0,identity/* typeOf */.QP)(id)}/${id.name}`;
    const namesakes = (0,collections/* groupBy */.$)(manifests, ({ id }) => nameOf(id));
    return (id, set) => {
        const candidates = namesakes.get(nameOf(id))?.filter((each) => (set ?? each.set) === each.set) ?? [];
        return (candidates.find((each) => each.id.namespace === id.namespace) ??
            candidates.find((each) => each.id.namespace === undefined || id.namespace === undefined));
    };
}
// The base is rendered with this run's `vars`, and not with those of its own deploy. So both commits agree on an image
// tag that comes from `version=${{ github.sha }}`, although every merge changes it and nobody has edited it.
const COMMIT_ID = /^[\da-f]{40,64}$/;
/** A tag may hold only the start of a commit's id: `sha-9fceb02`. */
const SHORT_COMMIT_LENGTH = 7;
/** The values that this run was given from outside the repository. */
function inputValues({ vars, set, env }) {
    return [...vars.values(), ...set.map(([, value]) => value), env.GITHUB_SHA ?? ''].filter((value) => value !== '');
}
/** Whether a value is one of the inputs, or holds one as a part of its own: `api:1.5` holds `1.5`, but not `5`. */
function followsInput(value, inputs) {
    if (value === undefined || inputs.length === 0)
        return false;
    const texts = typeof value === 'boolean' ? [String(value)] : [...(0,json/* textsIn */.Ej)(value)];
    return texts.some((text) => inputs.some((input) => containsInput(text, input)));
}
function containsInput(text, input) {
    if (COMMIT_ID.test(input))
        return text.includes(input.slice(0, SHORT_COMMIT_LENGTH));
    // A `v` may stand before a version.
    const isInWord = (character = '') => /[\da-uw-z.]/i.test(character);
    for (let start = text.indexOf(input); start >= 0; start = text.indexOf(input, start + 1)) {
        if (!isInWord(text[start - 1]) && !isInWord(text[start + input.length]))
            return true;
    }
    return false;
}

// EXTERNAL MODULE: ./src/commands/on-cluster.ts + 19 modules
var on_cluster = __webpack_require__(2321);
// EXTERNAL MODULE: ./src/commands/validate.ts + 4 modules
var commands_validate = __webpack_require__(9745);
;// CONCATENATED MODULE: ./src/commands/diff.ts







async function diff(run) {
    const { options, context } = run;
    const head = await (0,commands_validate.renderObjects)(run);
    if (options.base !== undefined) {
        context.log.stage('Compare with the base');
        return run.note(await diffWithBase(head, options.base, options, context));
    }
    const { changes = [] } = await (0,on_cluster/* onCluster */.m)(run, head, async (placement) => {
        const start = await (0,inventory_open/* openInventory */.Vl)(placement, options, context);
        return { changes: (0,cluster_changes/* changesOf */.f)((0,plan_writes/* entriesOf */.M)(await (0,plan_writes/* planWrites */.u)(placement, start, options, context))) };
    });
    if (options.since === undefined || run.hasErrors)
        return;
    context.log.stage('Look for drift');
    run.note(await findDrift({ ...head, changes }, options.since, options, context));
}


/***/ }),

/***/ 7531:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   n: () => (/* binding */ DATA_FIELDS),
/* harmony export */   y: () => (/* binding */ editsBetween)
/* harmony export */ });
/* harmony import */ var _core_json_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(6153);
/* harmony import */ var _kubernetes_lists_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(757);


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


/***/ })

};
