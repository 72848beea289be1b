export const id = 151;
export const ids = [151];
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

/***/ 56151:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  findDrift: () => (/* binding */ findDrift)
});

// UNUSED EXPORTS: withOrigins

// EXTERNAL MODULE: ./src/core/group.ts
var group = __webpack_require__(38472);
// EXTERNAL MODULE: ./src/core/json.ts
var json = __webpack_require__(86153);
// EXTERNAL MODULE: ./src/core/problems.ts
var problems = __webpack_require__(68155);
// EXTERNAL MODULE: ./src/manifests/identity.ts
var identity = __webpack_require__(60202);
// EXTERNAL MODULE: ./src/report/diff/edits.ts
var diff_edits = __webpack_require__(91233);
// EXTERNAL MODULE: ./src/report/diff/path.ts
var diff_path = __webpack_require__(34985);
// EXTERNAL MODULE: ./src/commands/base.ts + 4 modules
var commands_base = __webpack_require__(32891);
// EXTERNAL MODULE: ./src/manifests/lists.ts
var lists = __webpack_require__(46615);
;// CONCATENATED MODULE: ./src/commands/drift/agreement.ts



/** When one of these changes, the server fills in or drops fields near it that no commit renders, such as `nodePort`. */
const SWITCHES = ['type', 'sessionAffinity', 'externalTrafficPolicy', 'serviceAccountName'];
/** The edits of the live object at places where the base and the head agree. In doubt, an edit is not among them. */
function agreedEdits(edits, here, depth = 0, isSwitched = false) {
    const { base, head } = here;
    const switches = isSwitched || SWITCHES.some((key) => differ((0,json/* own */.ZV)(base, key), (0,json/* own */.ZV)(head, key)));
    const versionsAt = Array.isArray(here.before) ? itemVersions(here) : fieldVersions(here);
    return [...(0,group/* groupBy */.$)(edits, ({ path }) => path[depth])].flatMap(([step, below]) => {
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
/** Gives nothing for an item that cannot be traced to the commits. */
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

;// CONCATENATED MODULE: ./src/commands/drift/inputs.ts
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
    return texts.some((text) => inputs.some((input) => holds(text, input)));
}
function holds(text, input) {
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

;// CONCATENATED MODULE: ./src/commands/drift/managers.ts

/** `2026-03-01T14:05:00Z` */
const TIMESTAMP = /^\d{4}-\d\d-\d\dT\d\d:\d\d:\d\dZ$/;
/** Who last set the live value that an edit replaces. Nobody is recorded for a field that was removed by hand. */
function lastManagerOf({ path, before }, managedFields) {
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
        isOurs: name === 'kubectl-client-side-apply' || (name === 'kubectl' && (0,json/* own */.ZV)(entry, 'operation') === 'Apply'),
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

// EXTERNAL MODULE: ./src/commands/drift/notice.ts
var notice = __webpack_require__(63788);
;// CONCATENATED MODULE: ./src/commands/drift/drift.ts











/** Gives each change of a diff against the cluster its origin. A base that cannot be had or rendered costs only that. */
async function findDrift(head, revision, options, notes) {
    try {
        const warn = (problem) => notes.warn({ ...problem, severity: 'notice' });
        const base = await (0,commands_base/* renderBase */.c)(revision, options, { ...notes, warn });
        if (base.fault !== undefined)
            throw new problems/* UserError */.yo(`The base commit does not render: ${base.fault}`);
        const changes = withOrigins(head.changes, head.manifests, base, options);
        return { driftSince: base.commit, changes, ...base.encryptedFindings(head.cluster) };
    }
    catch (error) {
        for (const problem of (0,problems/* problemsOf */.GW)(error))
            notes.warn((0,notice/* driftUnknown */.o)(problem));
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
        return { ...change, ...originOf(change, { base: object, head: manifest.object }, inputs) };
    });
}
function originOf(change, rendered, inputs) {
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
        .map((edit) => [edit, lastManagerOf(edit, managedFields)])
        .filter(([edit, manager]) => manager?.isOurs === false || !followsInput(edit.after, inputs)));
    // A removed and an added item can have one index, and a report could not mark them apart.
    const changedPaths = new Set(edits.filter((edit) => !drifted.has(edit)).map(({ path }) => (0,diff_path/* formatPath */.jV)(path)));
    const driftedFields = [...drifted]
        .filter(([{ path }]) => !changedPaths.has((0,diff_path/* formatPath */.jV)(path)))
        .map(([edit, manager]) => ({
        path: edit.path.map(({ label, isItem }) => ({ label, isItem })),
        manager: manager?.name,
        time: manager?.time,
    }));
    if (driftedFields.length === 0)
        return { origin: 'change' };
    return { origin: changedPaths.size > 0 ? 'both' : 'drift', driftedFields };
}
/** Finds the manifest of a live object. A manifest may leave its namespace to the context, or name one in vain. */
function finderOf(manifests) {
    const nameOf = (id) => `${(0,identity/* typeOf */.QP)(id)}/${id.name}`;
    const namesakes = (0,group/* groupBy */.$)(manifests, ({ id }) => nameOf(id));
    return (id, set) => {
        const candidates = namesakes.get(nameOf(id))?.filter((each) => (set ?? each.set) === each.set) ?? [];
        return (candidates.find((each) => each.id.namespace === id.namespace) ??
            candidates.find((each) => each.id.namespace === undefined || id.namespace === undefined));
    };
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
