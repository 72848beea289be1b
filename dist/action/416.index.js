export const id = 416;
export const ids = [416];
export const modules = {

/***/ 32416:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  diffWithBase: () => (/* binding */ diffWithBase)
});

// EXTERNAL MODULE: ./src/core/group.ts
var group = __webpack_require__(38472);
// EXTERNAL MODULE: ./src/core/problems.ts
var problems = __webpack_require__(68155);
// EXTERNAL MODULE: ./src/manifests/duplicates.ts
var duplicates = __webpack_require__(62590);
// EXTERNAL MODULE: ./src/manifests/identity.ts
var identity = __webpack_require__(60202);
// EXTERNAL MODULE: ./src/manifests/json.ts
var json = __webpack_require__(57362);
// EXTERNAL MODULE: ./src/manifests/selector.ts
var selector = __webpack_require__(77381);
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
// EXTERNAL MODULE: ./src/sources/git.ts
var git = __webpack_require__(78022);
;// CONCATENATED MODULE: ./src/sources/commit.ts







/** Lends `use` a copy of a commit of the cluster file's repository. The work tree, the index and .git stay untouched. */
async function withCommitCopy(options, revision, use) {
    const written = (0,external_node_path_.resolve)(options.workspace, (0,places/* withSlashes */.sq)(options.clusterFile));
    if (!(0,external_node_fs_.existsSync)((0,external_node_path_.dirname)(written)))
        throw new problems/* UserError */.yo(`No such file: ${options.clusterFile}`);
    // git gives real paths.
    const workspace = external_node_fs_.realpathSync.native(options.workspace);
    const folder = external_node_fs_.realpathSync.native((0,external_node_path_.dirname)(written));
    const env = (0,git/* gitEnvironment */._K)(options.env);
    const repository = await findRepository({ cwd: folder, env });
    const settings = { cwd: repository, env };
    const commit = await (0,git/* findCommit */.fq)(revision, settings);
    if (commit === undefined) {
        throw new problems/* UserError */.yo(`The repository has no commit ${JSON.stringify(revision)} to compare with`, {
            hint: 'Name a branch, tag or commit. If the clone is shallow, fetch it first.',
        });
    }
    return (0,cleanup/* withTempFolder */.J)(options.tempDir, async (temporary) => {
        // The copy repeats the whole path, so that relative paths work however workspace and repository lie to each other.
        const mirror = new Mirror((0,external_node_path_.join)(external_node_fs_.realpathSync.native(temporary), 'tree'), (0,external_node_path_.parse)(repository).root);
        const copy = mirror.copyOf(repository);
        for (const each of [copy, mirror.copyOf(workspace)])
            (0,external_node_fs_.mkdirSync)(each, { recursive: true });
        // Not `git archive`, which obeys export-ignore and export-subst.
        const gitFolder = (await (0,git/* git */.$Y)(['rev-parse', '--absolute-git-dir'], settings)).replace(/\n$/, '');
        const ownIndex = { GIT_DIR: gitFolder, GIT_WORK_TREE: copy, GIT_INDEX_FILE: (0,external_node_path_.join)(temporary, 'index') };
        const inCopy = { cwd: copy, env: { ...env, ...ownIndex } };
        await (0,git/* git */.$Y)(['read-tree', commit], inCopy);
        await (0,git/* git */.$Y)(['checkout-index', '--all'], inCopy);
        const list = async (where) => (0,git/* parseEntries */.Km)(await (0,git/* git */.$Y)(['ls-files', '--stage', '-z'], where));
        const [before, now] = await Promise.all([list(inCopy), list(settings)]);
        const submodules = before.filter(({ mode }) => mode === git/* MODES */.FN.submodule);
        for (const { path } of submodules)
            (0,external_node_fs_.rmSync)((0,external_node_path_.join)(copy, path), { recursive: true, force: true });
        const commitCopy = linkToWorkTree({ mirror, repository, workspace, isTracked: trackedPaths(now, submodules) });
        const clusterFile = (0,external_node_path_.join)(mirror.copyOf(folder), (0,external_node_path_.basename)(written));
        const copied = { workspace: mirror.copyOf(workspace), clusterFile, commitCopy };
        return use({ options: { ...options, ...copied }, commit });
    });
}
async function findRepository(settings) {
    const { status, stdout, stderr } = await (0,git/* tryGit */.Ii)(['rev-parse', '--show-toplevel'], settings);
    if (status === 0)
        return (0,external_node_path_.resolve)(stdout.replace(/\n$/, ''));
    throw new problems/* UserError */.yo(`To compare with a commit, the cluster file must be in a git repository: ${(0,git/* complaintOf */.Nx)(stderr)}`);
}
/** Maps the paths of this machine to those below a folder, and back. */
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
/**
 * Whether git tracks a path from the repository's root, or something below it. A submodule counts as untracked while
 * it is at the same commit as before; one that has moved would hide its own changes.
 */
function trackedPaths(now, submodulesBefore) {
    const unmoved = new Set(submodulesBefore.map(({ id, path }) => `${id} ${path}`));
    const tracked = new Set();
    const moved = [];
    for (const { mode, id, path } of now) {
        if (unmoved.has(`${id} ${path}`))
            continue;
        if (mode === git/* MODES */.FN.submodule)
            moved.push(`${path}/`);
        for (let each = path; each !== '.' && !tracked.has(each); each = (0,external_node_path_.dirname)(each))
            tracked.add(each);
    }
    return (path) => tracked.has(path) || moved.some((submodule) => path.startsWith(submodule));
}
/** What the commit cannot have, such as an import that an earlier step wrote, comes from the work tree. */
function linkToWorkTree(given) {
    const { mirror, repository, workspace, isTracked } = given;
    const locate = (path) => {
        const original = mirror.originalOf(path);
        const inner = (0,disk/* pathInside */._l)(repository, original);
        if (inner === undefined)
            return original;
        const copy = mirror.copyOf(original);
        return (0,external_node_fs_.existsSync)(copy) || isTracked(inner.replaceAll(external_node_path_.sep, '/')) ? copy : original;
    };
    return { originalWorkspace: workspace, originalOf: (path) => mirror.originalOf(path), locate };
}

// EXTERNAL MODULE: ./src/commands/render.ts + 23 modules
var render = __webpack_require__(67719);
// EXTERNAL MODULE: ./src/commands/validate.ts + 3 modules
var validate = __webpack_require__(97865);
;// CONCATENATED MODULE: ./src/commands/diff-base.ts









/** `diff` with no cluster: against what another commit renders. */
function diffWithBase(head, revision, options, notes) {
    return withCommitCopy(options, revision, async ({ options: inCopy, commit }) => {
        // The base's warnings are not this change's to mend.
        const quiet = { secrets: notes.secrets, warn: () => { } };
        const matches = (0,selector/* parseSelector */.P)(options.selector ?? '');
        let base;
        try {
            const rendered = await (0,render/* render */.X)(inCopy, quiet, commit);
            warnOfNewDestinations(rendered.cluster, head.cluster, options, notes);
            const { manifests: all } = (0,validate/* validate */.t)(rendered, { ...inCopy, selector: undefined }, quiet);
            base = all.filter(({ object }) => matches(object));
        }
        catch (error) {
            const causes = (0,problems/* problemsOf */.GW)(error).map(({ at, message }) => (at ? `${(0,problems/* formatLocation */.j$)(at)}: ${message}` : message));
            notes.warn({ message: `The base commit does not render, so every object is shown as new: ${causes[0]}` });
        }
        return {
            comparedWith: { kind: 'base', commit, rendered: base !== undefined },
            changes: compare(base ?? [], head.manifests),
        };
    });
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
    const argsBefore = (0,group/* groupBy */.$)(base.sets, ({ name }) => name);
    for (const { name, args, at } of head.sets) {
        const changed = argsBefore.get(name)?.every((set) => String(set.args) !== String(args));
        if (changed)
            warn({ message: 'The "args" that kubectl gets for this set change', at, set: name });
    }
}
function compare(base, head) {
    const old = new Map(base.filter(({ object }) => !(0,identity/* hasGeneratedName */.HO)(object)).map((manifest) => [(0,duplicates/* destinationOf */.M)(manifest), manifest]));
    const changes = head.map((manifest) => {
        const { id, set, at, object: after } = manifest;
        const before = old.get((0,duplicates/* destinationOf */.M)(manifest))?.object;
        old.delete((0,duplicates/* destinationOf */.M)(manifest));
        if (before === undefined)
            return { action: 'create', id, set, at, after };
        return (0,json/* canonical */.$N)(before) === (0,json/* canonical */.$N)(after)
            ? { action: 'unchanged', id, set, at }
            : { action: 'update', id, set, at, before, after };
    });
    return [
        ...changes,
        ...Array.from(old.values(), ({ id, set, object }) => ({ action: 'delete', id, set, before: object })),
    ];
}


/***/ }),

/***/ 97865:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  t: () => (/* binding */ validate)
});

// EXTERNAL MODULE: ./src/core/limits.ts
var limits = __webpack_require__(36419);
// EXTERNAL MODULE: ./src/core/problems.ts
var core_problems = __webpack_require__(68155);
// EXTERNAL MODULE: ./src/manifests/duplicates.ts
var duplicates = __webpack_require__(62590);
// EXTERNAL MODULE: ./src/core/yaml.ts + 5 modules
var yaml = __webpack_require__(57121);
// EXTERNAL MODULE: ./src/core/suggest.ts
var suggest = __webpack_require__(32085);
// EXTERNAL MODULE: ./src/manifests/json.ts
var json = __webpack_require__(57362);
// EXTERNAL MODULE: ./src/manifests/secret-data.ts
var secret_data = __webpack_require__(95461);
;// CONCATENATED MODULE: ./src/manifests/check.ts




const QUOTE_IT = 'Put it in quotes, or pass it through "quote".';
/** Throws for what kubectl would refuse before it asks the server. No message quotes a value: it may be a secret. */
function checkObject(value, locate) {
    if (!(0,json/* isObject */.Gv)(value)) {
        const hint = `Each document needs "apiVersion", "kind" and "metadata.name". Keep other files out of the set's folder.`;
        throw new core_problems/* UserError */.yo(`The document is ${nameType(value)}, not a Kubernetes object`, { at: locate([]), hint });
    }
    const generated = (0,json/* dig */.rO)(value, 'metadata', 'generateName') && !(0,json/* dig */.rO)(value, 'metadata', 'name');
    const name = ['metadata', generated ? 'generateName' : 'name'];
    const fault = requiredText(value, ['apiVersion']) ??
        requiredText(value, ['kind']) ??
        requiredText(value, name) ??
        pathSegment(value, name) ??
        pathSegment(value, ['metadata', 'namespace']) ??
        textMap(value, ['metadata', 'labels']) ??
        textMap(value, ['metadata', 'annotations']) ??
        ((0,secret_data/* isSecret */.$f)(value) ? (textMap(value, ['data']) ?? textMap(value, ['stringData'])) : undefined);
    if (fault !== undefined)
        throw new core_problems/* UserError */.yo(fault.message, { at: locate(fault.path), hint: fault.hint });
    return value;
}
function requiredText(object, path) {
    if (((0,json/* dig */.rO)(object, ...path) ?? '') !== '')
        return optionalText(object, path);
    const key = path.at(-1) ?? '';
    const near = Object.keys((0,json/* objectAt */.lJ)(object, ...path.slice(0, -1))).find((other) => (0,suggest/* didYouMean */.a)(other, [key]));
    const hint = near === undefined ? undefined : `Did you mean "${key}" in place of "${near}"?`;
    return { path, message: `The document is not a Kubernetes object: it has no "${path.join('.')}"`, hint };
}
function optionalText(object, path) {
    const value = (0,json/* dig */.rO)(object, ...path) ?? '';
    if (typeof value === 'string')
        return undefined;
    return { path, message: `"${path.join('.')}" must be text, but YAML reads it as ${nameType(value)}`, hint: QUOTE_IT };
}
function pathSegment(object, path) {
    if (!/^\.\.?$|[/%]/.test((0,json/* textAt */.$6)(object, ...path) ?? ''))
        return optionalText(object, path);
    return { path, message: `"${path.join('.')}" may not be "." or "..", nor hold "/" or "%"` };
}
function textMap(object, path) {
    const map = (0,json/* dig */.rO)(object, ...path) ?? {};
    if (!(0,json/* isObject */.Gv)(map))
        return { path, message: `"${path.join('.')}" must be a map, but it is ${nameType(map)}` };
    const key = Object.keys(map).find((each) => typeof (map[each] ?? '') !== 'string');
    return key === undefined ? undefined : optionalText(object, [...path, key]);
}
function nameType(value) {
    if (value === null)
        return 'empty';
    if (typeof value === 'object')
        return Array.isArray(value) ? 'a list' : 'a map';
    return typeof value === 'string' ? 'plain text' : `a ${typeof value}`;
}

// EXTERNAL MODULE: ./src/manifests/identity.ts
var identity = __webpack_require__(60202);
;// CONCATENATED MODULE: ./src/manifests/split.ts

const SEPARATOR = /(?<=^|\n)---[^\n]*\n?/g;
/** Cuts a stream into documents where kubectl does: at lines that start with `---`, and between JSON objects. */
function* splitDocuments(stream, file) {
    const text = stream.replaceAll('\r\n', '\n');
    let [start, line] = [0, 1];
    function* upTo(end) {
        const document = text.slice(start, end);
        if (/\S/.test(document))
            yield* splitJson({ text: document.endsWith('\n') ? document : `${document}\n`, line });
        for (let at = document.indexOf('\n'); at >= 0; at = document.indexOf('\n', at + 1))
            line++;
    }
    for (const { 0: separator, index } of text.matchAll(SEPARATOR)) {
        yield* upTo(index);
        if (!/^---\s*(#|$)/.test(separator)) {
            const hint = 'Only a comment may follow "---". A "-}}" or "{{-" nearby may have removed the line break.';
            throw new core_problems/* UserError */.yo('Text follows the document separator', { at: { file, line }, hint });
        }
        start = index + separator.length;
        line++;
    }
    yield* upTo(text.length);
}
/** Cuts between `}` and `{`. Anything else, such as one object in YAML's flow style, stays whole. */
function* splitJson(piece) {
    const { text } = piece;
    if (!/^\s*\{\s*"/.test(text))
        return yield piece;
    let [start, startLine, line, depth, quoted, closed] = [0, piece.line, piece.line, 0, false, false];
    for (let index = 0; index < text.length; index++) {
        const character = text.charAt(index);
        if (character === '\n')
            line++;
        if (character <= ' ')
            continue;
        if (closed && character === '{') {
            yield { text: `${text.slice(start, index).trimEnd()}\n`, line: startLine };
            [start, startLine] = [index, line];
        }
        if (quoted && character === '\\' && text[index + 1] !== '\n')
            index++;
        else if (character === '"')
            quoted = !quoted;
        else if (!quoted)
            depth += Number(character === '{') - Number(character === '}');
        closed = depth === 0 && character === '}';
    }
    yield { text: text.slice(start), line: startLine };
}

;// CONCATENATED MODULE: ./src/manifests/parse.ts








/** Of one file. More come from a loop, and only repeat these. */
const MOST_FAULTS = 100;
/** The objects of a rendered file, and the faults of the documents that are none. `earlier` documents count towards the limit. */
function parseFile(file, args, earlier = 0) {
    let documents = 0;
    const manifests = [];
    const problems = [];
    const warnings = [];
    const attempt = (firstLine, work) => {
        const placed = (problem) => {
            const at = inTemplate(file, firstLine + (problem.at?.line ?? 1) - 1);
            return { ...problem, at, set: file.set.name };
        };
        const warn = ({ hint, ...rest }) => {
            // A hint that names a line names one of the rendered document, which the user does not see.
            if (warnings.length < MOST_FAULTS)
                warnings.push(placed(/line \d/.test(hint ?? '') ? rest : { ...rest, hint }));
        };
        try {
            work(warn);
        }
        catch (error) {
            problems.push(...(0,core_problems/* problemsOf */.GW)(error).map(placed));
        }
    };
    attempt(1, () => {
        for (const piece of splitDocuments(file.text, file.at.file)) {
            if (problems.length >= MOST_FAULTS)
                return;
            const before = manifests.length;
            attempt(piece.line, (warn) => parsePiece(piece, file, args, warn).forEach((manifest) => manifests.push(manifest)));
            documents += Math.max(1, manifests.length - before);
            if (earlier + documents <= limits/* LIMITS */.b.documents)
                continue;
            const at = { file: file.at.file, line: piece.line };
            throw new core_problems/* UserError */.yo(`The output exceeds the limit of ${limits/* LIMITS */.b.documents} documents`, { at });
        }
    });
    return { manifests, problems, warnings, documents };
}
function parsePiece(piece, file, args, warn) {
    const { value, lineOf } = readRendered(piece.text, file, warn);
    if (value === null)
        return [];
    return openLists(value, []).map(({ data, path }) => {
        const parsed = checkObject((0,json/* toJson */.aB)(data), (field) => ({ file: file.at.file, line: lineOf([...path, ...field]) }));
        const object = (0,secret_data/* foldStringData */.DM)(parsed);
        // JSON has escapes that YAML lacks, and in a batch kubectl reads it as YAML.
        const ownText = path.length === 0 && object === parsed && !/^\s*\{/.test(piece.text);
        const id = (0,identity/* idOf */.TH)(object);
        return {
            id: { ...id, namespace: id.namespace ?? args.namespace },
            object,
            text: ownText ? piece.text : `${(0,json/* toJsonText */.jj)(object === parsed ? data : object)}\n`,
            file,
            set: file.set.name,
            args,
            at: inTemplate(file, piece.line + lineOf(path) - 1),
            locate: locatorFor(parsed, path, piece, file),
        };
    });
}
/** Parsing again is cheaper than keeping every document's tree for the few that the server refuses. */
function locatorFor(object, path, piece, file) {
    return (field) => {
        const line = readRendered(piece.text, file).lineOf([...path, ...pathTo(field, object)]);
        return inTemplate(file, piece.line + line - 1);
    };
}
function readRendered(text, file, warn) {
    try {
        return (0,yaml/* readYaml */.g)(text, { file: file.at.file, warn, onlyDocument: true });
    }
    catch (error) {
        const explain = (problem) => ({
            ...problem,
            message: `After rendering: ${problem.message}`,
            hint: problem.hint ?? 'A value with special characters needs "quote", and one of several lines needs "indent".',
        });
        throw new core_problems/* UserError */.yo((0,core_problems/* problemsOf */.GW)(error).map(explain));
    }
}
/** For kubectl, anything with an `items` list is a list, whatever its kind. */
function openLists(data, path) {
    if (!(data instanceof Map))
        return [{ data, path }];
    const items = data.get('items') ?? (data.get('kind') === 'List' ? [] : undefined);
    if (!Array.isArray(items))
        return [{ data, path }];
    // The items of a SecretList need not say that they are Secrets.
    const type = new Map([
        ['apiVersion', data.get('apiVersion') ?? null],
        ['kind', String(data.get('kind') ?? '').replace(/List$/, '')],
    ]);
    const typed = (item) => item instanceof Map && !item.has('kind') && !item.has('apiVersion') ? new Map([...type, ...item]) : item;
    return items.flatMap((item, index) => openLists(typed(item), [...path, 'items', index]));
}
/** As much of `spec.ports[0].port` as the object has. */
function pathTo(field, object) {
    const path = [];
    for (const [, bracketed, plain] of field.matchAll(/\[([^\]]*)\]|([^.[]+)/g)) {
        const step = bracketed ?? plain ?? '';
        const key = Array.isArray((0,json/* dig */.rO)(object, ...path)) ? Number(step) : step;
        if ((0,json/* dig */.rO)(object, ...path, key) === undefined)
            break;
        path.push(key);
    }
    return path;
}
function inTemplate(file, renderedLine) {
    return { ...file.at, line: file.templateLine(renderedLine) };
}

// EXTERNAL MODULE: ./src/manifests/selector.ts
var manifests_selector = __webpack_require__(77381);
;// CONCATENATED MODULE: ./src/commands/validate.ts






/** From rendered text to Kubernetes objects. Throws the faults of rendering together with its own. */
function validate(rendered, options, { warn, secrets }) {
    const parsed = [];
    let documents = 0;
    for (const file of rendered.files) {
        const args = rendered.args.get(file.set);
        if (args === undefined || documents > limits/* LIMITS */.b.documents)
            continue;
        parsed.push(parseFile(file, args, documents));
        documents += parsed.at(-1)?.documents ?? 0;
    }
    const all = parsed.flatMap(({ manifests }) => manifests);
    (0,secret_data/* learnSecretData */.pM)(all.map(({ object }) => object), secrets);
    for (const warning of parsed.flatMap(({ warnings }) => warnings))
        warn(warning);
    (0,core_problems/* throwIfAny */.MI)([...rendered.problems, ...parsed.flatMap(({ problems }) => problems)]);
    const matches = (0,manifests_selector/* parseSelector */.P)(options.selector ?? '');
    const isSelected = ({ object }) => matches(object);
    const ofSets = selectorsInArgs(rendered);
    const manifests = (0,duplicates/* dropDuplicates */.G)(all.filter((each) => isSelected(each) && (ofSets.get(each.file.set)?.(each.object) ?? true)), warn);
    if (manifests.length === 0 && options.selector) {
        throw new core_problems/* UserError */.yo(`The selector "${options.selector}" matches none of the ${all.length} rendered objects`);
    }
    if (manifests.length === 0)
        warn({ message: 'The selected sets render no objects', at: rendered.cluster.at });
    return { all, isSelected, manifests };
}
function selectorsInArgs({ args }) {
    const selectors = new Map();
    for (const [set, { selector }] of args) {
        try {
            if (selector !== undefined)
                selectors.set(set, (0,manifests_selector/* parseSelector */.P)(selector));
        }
        catch (error) {
            throw new core_problems/* UserError */.yo((0,core_problems/* problemsOf */.GW)(error, { at: set.at, set: set.name }));
        }
    }
    return selectors;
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

/***/ 62590:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   G: () => (/* binding */ dropDuplicates),
/* harmony export */   M: () => (/* binding */ destinationOf)
/* harmony export */ });
/* harmony import */ var _core_problems_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(68155);
/* harmony import */ var _identity_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(60202);


/** Equal for manifests that would land on one object. */
function destinationOf({ id, args }) {
    return args.elsewhere ? `${args.connection.join(' ')} ${(0,_identity_js__WEBPACK_IMPORTED_MODULE_1__/* .keyOf */ .TN)(id)}` : (0,_identity_js__WEBPACK_IMPORTED_MODULE_1__/* .keyOf */ .TN)(id);
}
/** Of an object that is rendered twice the last wins, as it does when kubectl applies both. */
function dropDuplicates(manifests, warn) {
    const last = new Map(manifests.map((manifest) => [destinationOf(manifest), manifest]));
    return manifests.filter((manifest) => {
        const winner = last.get(destinationOf(manifest)) ?? manifest;
        if (winner === manifest || (0,_identity_js__WEBPACK_IMPORTED_MODULE_1__/* .hasGeneratedName */ .HO)(manifest.object))
            return true;
        const message = `${(0,_identity_js__WEBPACK_IMPORTED_MODULE_1__/* .describeId */ .p4)(manifest.id)} is rendered twice, and this one wins`;
        warn({
            message,
            at: winner.at,
            set: winner.set,
            hint: `The other is at ${(0,_core_problems_js__WEBPACK_IMPORTED_MODULE_0__/* .formatLocation */ .j$)(manifest.at)}, in set "${manifest.set}".`,
        });
        return false;
    });
}


/***/ }),

/***/ 77381:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   P: () => (/* binding */ parseSelector)
/* harmony export */ });
/* harmony import */ var _core_problems_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(68155);
/* harmony import */ var _json_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(57362);


const NAME = /^[A-Za-z0-9]([\w.-]{0,61}[A-Za-z0-9])?$/;
const DNS_LABEL = /^[a-z0-9]([a-z0-9-]*[a-z0-9])?$/;
const SYMBOL = /^[!=(),<>]/;
const HINT = 'Join terms with commas: key, !key, key=value, key!=value, key in (a,b), key notin (a,b).';
/** Kubernetes' label selector grammar. */
function parseSelector(text) {
    const tokens = (text.match(/[!=]=|[!=(),<>]|[^\s!=(),<>]+/g) ?? []).reverse();
    const refuse = (cause) => {
        throw new _core_problems_js__WEBPACK_IMPORTED_MODULE_0__/* .UserError */ .yo(`The selector "${text}" is not valid: ${cause}`, { hint: HINT });
    };
    const expected = (what) => refuse(`expected ${what} ${tokens.length === 0 ? 'at the end' : `before "${tokens.at(-1)}"`}`);
    const take = (...wanted) => wanted.includes(tokens.at(-1) ?? '') ? tokens.pop() : undefined;
    const word = () => (SYMBOL.test(tokens.at(-1) ?? '') ? '' : (tokens.pop() ?? ''));
    const value = () => {
        const found = word();
        return found === '' || NAME.test(found) ? found : refuse(`"${found}" is not a label value`);
    };
    const list = () => {
        if (!take('('))
            expected('"("');
        const values = [value()];
        while (take(','))
            values.push(value());
        return take(')') ? values : expected('"," or ")"');
    };
    const condition = () => {
        const operator = take('=', '==', '!=', 'in', 'notin', '<', '>');
        if (operator === undefined)
            return (label) => label !== undefined;
        if (operator === '<' || operator === '>') {
            const bound = value();
            if (!/^\d+$/.test(bound))
                refuse(`"${operator}" needs a whole number`);
            const holds = (label) => (operator === '<' ? label < BigInt(bound) : label > BigInt(bound));
            return (label = '') => /^\d+$/.test(label) && holds(BigInt(label));
        }
        const values = operator.endsWith('in') ? list() : [value()];
        const negated = operator === '!=' || operator === 'notin';
        return (label) => (label !== undefined && values.includes(label)) !== negated;
    };
    const term = () => {
        const absent = take('!') !== undefined;
        const key = word() || expected('a label key');
        if (!isKey(key))
            refuse(`"${key}" is not a label key`);
        const holds = absent ? (label) => label === undefined : condition();
        return (object) => holds((0,_json_js__WEBPACK_IMPORTED_MODULE_1__/* .textAt */ .$6)(object, 'metadata', 'labels', key));
    };
    const terms = tokens.length === 0 ? [] : [term()];
    while (take(','))
        terms.push(term());
    if (tokens.length > 0)
        expected('an operator or ","');
    return (object) => terms.every((matches) => matches(object));
}
function isKey(key) {
    const slash = key.indexOf('/');
    const prefixed = slash <= 253 &&
        key
            .slice(0, slash)
            .split('.')
            .every((label) => DNS_LABEL.test(label));
    return (slash < 0 || prefixed) && NAME.test(key.slice(slash + 1));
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
