export const id = 769;
export const ids = [769];
export const modules = {

/***/ 32891:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  c: () => (/* binding */ renderBase)
});

// UNUSED EXPORTS: Base

// EXTERNAL MODULE: ./src/core/json.ts
var json = __webpack_require__(86153);
// EXTERNAL MODULE: ./src/core/problems.ts
var problems = __webpack_require__(68155);
// EXTERNAL MODULE: ./src/manifests/differences.ts
var differences = __webpack_require__(12754);
// EXTERNAL MODULE: ./src/manifests/duplicates.ts
var duplicates = __webpack_require__(62590);
// EXTERNAL MODULE: ./src/manifests/generated-text.ts
var generated_text = __webpack_require__(76615);
// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(73024);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
// EXTERNAL MODULE: ./src/config/places.ts
var places = __webpack_require__(81640);
// EXTERNAL MODULE: ./src/core/cleanup.ts
var cleanup = __webpack_require__(3639);
// EXTERNAL MODULE: ./src/sources/disk.ts
var disk = __webpack_require__(61497);
// EXTERNAL MODULE: ./src/sources/git/checkout.ts
var checkout = __webpack_require__(91229);
// EXTERNAL MODULE: ./src/sources/git/revision.ts
var git_revision = __webpack_require__(83292);
// EXTERNAL MODULE: external "node:crypto"
var external_node_crypto_ = __webpack_require__(77598);
// EXTERNAL MODULE: ./src/core/limits.ts
var limits = __webpack_require__(36419);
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

// EXTERNAL MODULE: ./src/sources/git/origin.ts
var origin = __webpack_require__(23163);
// EXTERNAL MODULE: ./src/sources/git/tree.ts
var tree = __webpack_require__(74377);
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
        this.origin = new origin/* Origin */.$(git, settings.options);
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
            const reason = git ? await new origin/* Origin */.$(git, this.settings.options).obtain(state) : 'it is not checked out';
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
    const commit = await (0,git_revision/* resolveRevision */.e)(git, revision, warn);
    return (0,cleanup/* withTempFolder */.JJ)(options.tempDir, async (folder) => {
        // The checkout's folder is a real path, so all others must be too.
        const [tempDir, workspace] = [external_node_fs_.realpathSync.native(folder), external_node_fs_.realpathSync.native(options.workspace)];
        const mirror = new Mirror((0,external_node_path_.join)(tempDir, 'tree'), (0,external_node_path_.parse)(git.folder).root);
        (0,external_node_fs_.mkdirSync)(mirror.copyOf(workspace), { recursive: true });
        const tree = commit === git_revision/* NO_COMMIT */.U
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

// EXTERNAL MODULE: ./src/commands/render.ts + 29 modules
var render = __webpack_require__(66059);
// EXTERNAL MODULE: ./src/commands/validate.ts + 4 modules
var validate = __webpack_require__(73856);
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

/***/ 72769:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   diffWithBase: () => (/* binding */ diffWithBase)
/* harmony export */ });
/* unused harmony export changesAgainst */
/* harmony import */ var _core_group_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(38472);
/* harmony import */ var _core_json_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(86153);
/* harmony import */ var _manifests_identity_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(60202);
/* harmony import */ var _manifests_selector_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(77381);
/* harmony import */ var _base_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(32891);





/** `diff` with no cluster: against what another commit renders. */
async function diffWithBase(head, revision, options, notes) {
    const base = await (0,_base_js__WEBPACK_IMPORTED_MODULE_1__/* .renderBase */ .c)(revision, options, notes);
    if (base.cluster !== undefined)
        warnOfNewDestinations(base.cluster, head.cluster, options, notes);
    if (base.fault !== undefined) {
        notes.warn({ message: `The base commit does not render, so every object is shown as new: ${base.fault}` });
    }
    return {
        comparedWith: { kind: 'base', commit: base.commit, rendered: base.fault === undefined },
        ...base.encryptedFindings(head.cluster),
        changes: changesAgainst(base, head.manifests, (0,_manifests_selector_js__WEBPACK_IMPORTED_MODULE_0__/* .parseSelector */ .P)(options.selector ?? '')),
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
    const argsBefore = (0,_core_group_js__WEBPACK_IMPORTED_MODULE_2__/* .groupBy */ .$)(base.sets, ({ name }) => name);
    for (const { name, args, at } of head.sets) {
        const changed = argsBefore.get(name)?.every((set) => String(set.args) !== String(args));
        if (changed)
            warn({ message: 'The "args" that kubectl gets for this set change', at, set: name });
    }
}
/** A change for each of the head's objects, in their order, and then the deletions. */
function changesAgainst(base, head, matches) {
    const left = new Set(base.manifests.filter(({ object }) => matches(object) && !(0,_manifests_identity_js__WEBPACK_IMPORTED_MODULE_3__/* .hasGeneratedName */ .HO)(object)));
    const changes = head.map((manifest) => {
        const { id, set, at, object: after } = manifest;
        const common = { id, set, at, hook: hookTiming(manifest) };
        const counterpart = base.counterpartOf(manifest);
        const before = counterpart && left.delete(counterpart) ? base.objectFor(manifest) : undefined;
        if (before === undefined)
            return { action: 'create', ...common, after };
        if ((0,_core_json_js__WEBPACK_IMPORTED_MODULE_4__/* .isEqual */ .n4)(before, after))
            return { action: 'unchanged', ...common };
        return { action: 'update', ...common, before, after };
    });
    // A hook that is no longer rendered is never pruned.
    const removed = [...left].filter(({ hook }) => hook === undefined);
    const deletions = removed.map(({ id, set, object }) => ({ action: 'delete', id, set, before: object }));
    return withHooksDue([...changes, ...deletions], head);
}
function hookTiming({ hook }) {
    return hook && (hook.events.some((event) => event.startsWith('pre-')) ? 'before' : 'after');
}
/** A hook runs whenever its set changes, so it is listed then even if it is itself the same. */
function withHooksDue(changes, head) {
    const changing = new Set(changes.filter(({ action, hook }) => action !== 'unchanged' && !hook).map(({ set }) => set));
    return changes.map((change, index) => {
        const isDue = change.hook !== undefined && change.action === 'unchanged' && changing.has(change.set);
        return isDue ? { ...change, action: 'create', after: head[index]?.object } : change;
    });
}


/***/ }),

/***/ 74377:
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
