export const id = 375;
export const ids = [375,30];
export const modules = {

/***/ 66375:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  readKustomization: () => (/* binding */ readKustomization)
});

// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
// EXTERNAL MODULE: ./src/config/places.ts
var places = __webpack_require__(81640);
// EXTERNAL MODULE: ./src/core/bytes.ts
var bytes = __webpack_require__(79596);
// EXTERNAL MODULE: ./src/core/json.ts
var json = __webpack_require__(86153);
// EXTERNAL MODULE: ./src/core/limits.ts
var limits = __webpack_require__(36419);
// EXTERNAL MODULE: ./src/core/problems.ts
var problems = __webpack_require__(68155);
// EXTERNAL MODULE: ./src/core/text.ts
var core_text = __webpack_require__(72020);
// EXTERNAL MODULE: ./src/sources/folder.ts
var sources_folder = __webpack_require__(35992);
// EXTERNAL MODULE: ./src/sources/remote/pins.ts
var pins = __webpack_require__(80829);
// EXTERNAL MODULE: ./src/sources/remote/remote.ts + 1 modules
var remote_remote = __webpack_require__(33030);
// EXTERNAL MODULE: ./src/yaml/read.ts + 4 modules
var read = __webpack_require__(4339);
// EXTERNAL MODULE: ./src/core/suggest.ts
var suggest = __webpack_require__(32085);
;// CONCATENATED MODULE: ./src/kustomize/folders.ts



function localFolder(tree, written) {
    const { disk } = tree;
    const kind = disk.entryType(written);
    if (kind === undefined)
        throw disk.missing(written, 'folder or file');
    if (kind === 'file')
        throw new problems/* UserError */.yo(`${disk.nameOf(written)} is a file, and a kustomization is a folder`);
    const folder = tree.realPath(written);
    return {
        name: disk.nameOf(folder),
        copyPath: external_node_path_.posix.join('local', (0,external_node_path_.relative)((0,external_node_path_.parse)(folder).root, folder).replaceAll(external_node_path_.sep, '/')),
        isOnThisMachine: true,
        entryType: (path) => disk.entryType((0,external_node_path_.resolve)(folder, path)),
        read: (path) => tree.readInside(folder, (0,external_node_path_.join)(folder, path)),
        open: async (path) => localFolder(tree, (0,external_node_path_.resolve)(folder, path)),
    };
}
/** Fetches only this folder of the commit. `known` has its files already if a folder above it was fetched. */
async function gitFolder(address, via, settings, known) {
    const files = known ?? (await settings.fetch(address, via));
    if (files[0]?.path === '')
        throw new problems/* UserError */.yo(`${address.shown} is a file, and a kustomization is a folder`);
    const byPath = new Map(files.map(({ path, bytes }) => [path, bytes]));
    const below = (path) => {
        const prefix = external_node_path_.posix.join(path, '/');
        return files.flatMap((file) => file.path.startsWith(prefix) ? [{ ...file, path: file.path.slice(prefix.length) }] : []);
    };
    const addressOf = (path) => {
        const inner = external_node_path_.posix.join(address.path, path).replace(/^\.\/?$|\/$/, '');
        if (external_node_path_.posix.isAbsolute(path) || /^\.\.(?:\/|$)/.test(inner))
            throw new problems/* UserError */.yo(`${path} lies outside the repository`);
        // git::https://example.com/repo, then //folder, then ?ref=v1
        const [, repository, query = ''] = /^(git::(?:[^/]*:\/\/)?[^?]+?)(?:\/\/[^?]*)?(\?.*)?$/i.exec(address.shown) ?? [];
        return { ...address, path: inner, shown: `${repository}${inner && `//${inner}`}${query}` };
    };
    return {
        name: address.shown,
        copyPath: external_node_path_.posix.join(settings.root, address.path),
        isOnThisMachine: address.url.protocol === 'file:',
        entryType: (path) => (byPath.has(external_node_path_.posix.normalize(path)) ? 'file' : below(path).length > 0 ? 'folder' : undefined),
        read: (path) => {
            const bytes = byPath.get(external_node_path_.posix.normalize(path));
            if (bytes !== undefined)
                return { name: external_node_path_.posix.basename(path), at: { file: addressOf(path).shown, via }, bytes };
            throw new problems/* UserError */.yo(`The folder ${address.shown} has no file ${path}`, { hint: (0,suggest/* didYouMean */.a)(path, byPath.keys()) });
        },
        open: (path) => {
            const inside = below(path);
            return gitFolder(addressOf(path), via, settings, inside.length > 0 ? inside : undefined);
        },
    };
}

;// CONCATENATED MODULE: ./src/kustomize/references.ts

/** The fields that name files, in lower case, since kustomize ignores their case. `*` is each item of a list. */
const FIELDS = [
    ['resources.*', 'objects'],
    ['bases.*', 'objects'],
    ['components.*', 'objects'],
    ['generators.*', 'plugins'],
    ['transformers.*', 'plugins'],
    ['validators.*', 'plugins'],
    ['crds.*', 'yaml'],
    ['configurations.*', 'yaml'],
    ['openapi.path', 'yaml'],
    ['patches.*', 'yaml'],
    ['patches.*.path', 'yaml'],
    ['patchesstrategicmerge.*', 'yaml'],
    ['patchesjson6902.*.path', 'yaml'],
    ['replacements.*.path', 'yaml'],
    ...['configmapgenerator.*.', 'secretgenerator.*.', ''].flatMap((generator) => [
        [`${generator}files.*`, 'bytes'],
        [`${generator}envs.*`, 'env'],
        [`${generator}env`, 'env'],
    ]),
    // The fields in the configuration of built-in plugins.
    ['path', 'yaml'],
    ['paths.*', 'yaml'],
    ['targetfilepath', 'yaml'],
];
const ROLES = new Map(FIELDS);
const MAX_FIELD_DEPTH = 4;
function referencesIn(document) {
    const found = [];
    const visit = (value, path, replace) => {
        if (path.length > MAX_FIELD_DEPTH)
            return;
        if (value instanceof Map)
            for (const [key, item] of value)
                visit(item, [...path, key], (text) => value.set(key, text));
        if (Array.isArray(value))
            value.forEach((item, index) => visit(item, [...path, index], (text) => (value[index] = text)));
        const role = ROLES.get(path.map((step) => (typeof step === 'number' ? '*' : step.toLowerCase())).join('.'));
        if (role === undefined || typeof value !== 'string' || value === '')
            return;
        if (role !== 'bytes')
            return void found.push({ role, target: value, path, redirect: replace });
        // A generator's file is PATH or KEY=PATH.
        const [, key, target = value] = /^([\w.-]+)=(.*)$/s.exec(value) ?? [];
        found.push({ role, target, path, redirect: (text) => replace(`${key ?? target.split('/').at(-1)}=${text}`) });
    };
    visit(document, [], () => { });
    return found;
}
/** Patches and plugins may be written out where the name of their file would stand. */
function isInline({ role, target }) {
    return (role === 'yaml' || role === 'plugins') && /\n|: |^\s*[{[]/.test(target);
}
/** `https://…`, `git@host:team/repo`, `github.com/team/repo` */
const REMOTE = /^(?:git::|[a-z][a-z\d+.-]*:\/\/|[\w.-]+@[\w.-]+:|github\.com[/:])/i;
/** The scheme and host, the path, and the query. */
const PARTS = /^(file:\/\/\/|[a-z]+:\/\/[^/]+\/|[^/:]+:\/?)([^?]*)(?:\?(.*))?$/i;
/** The repository and the folder in it: `team/repo//base`, `team/repo.git/base`, `org/project/_git/repo/base`. */
const MARKED_REPOSITORY = [/^(.+?)\/\/(.*)$/, /^(.*?_git\/[^/]+)\/?(.*)$/, /^(.+?\.git)(?:\/(.*))?$/];
/** Without `//`, `.git` or `_git`, the repository is the path's first two parts: `team/repo/base`. */
const UNMARKED_REPOSITORY = /^([^/]+(?:\/[^/]+)?)\/?(.*)$/;
const GIT_HOSTS = /^https?:\/\/(?:github\.com|gitlab\.com|bitbucket\.org)\/$/i;
function isRemoteReference(text) {
    return REMOTE.test(text);
}
/** Rewrites a kustomization's remote base or file into the URL syntax of a set's `location`. */
function locationOf(reference, { mayBeBase }) {
    const written = reference.replace(/^git::/i, '').replace(/^github\.com[/:]/i, 'https://github.com/');
    const [, host, path = '', query] = PARTS.exec(written) ?? [];
    if (host === undefined || !mayBeBase)
        return written;
    const parameters = new URLSearchParams(query);
    const ref = parameters.get('ref') ?? parameters.get('version');
    const marked = MARKED_REPOSITORY.map((form) => form.exec(path)).find((match) => match !== null);
    // kustomize tries an HTTP URL as a file first, and then as a repository. We decide by the look of the URL.
    const looksLikeFile = /\.(?:ya?ml|json)$|\/raw$/i.test(path);
    const looksLikeGit = marked !== undefined || ref !== null || /^git::/i.test(reference) || GIT_HOSTS.test((0,places/* splitLogin */.sv)(host).bare);
    if (/^https?:/i.test(host) && (looksLikeFile || !looksLikeGit))
        return written;
    const [, repository = '', folder = ''] = marked ?? UNMARKED_REPOSITORY.exec(path) ?? [];
    return `git::${host}${repository}${folder && `//${folder}`}${ref === null ? '' : `?ref=${encodeURIComponent(ref)}`}`;
}

;// CONCATENATED MODULE: ./src/kustomize/kustomization.ts













/** Reads a kustomization with its bases. The caller has already filled in each `${name}` of `set`. */
function readKustomization(set, settings, warn) {
    return (0,pins/* readPinned */.r)(set, { cache: settings.remote.cache, warn }, (get) => new FileCollector(settings, get).collect(set));
}
/**
 * Gathers every file that kustomize will read. It has no flag that keeps it off the network, so remote bases and files
 * are fetched here, under our rules for hosts, credentials and hashes, and the copy names them by path.
 */
class FileCollector {
    settings;
    get;
    files = new Map();
    names = new Map();
    visited = new Map();
    remoteBytes = [];
    constructor(settings, get) {
        this.settings = settings;
        this.get = get;
    }
    async collect({ places: [place, second], at: setAt }) {
        const { remote, tree, folder: start } = this.settings;
        const address = place && (0,places/* isUrl */.gU)(place.text) ? remote.addressOf(place) : undefined;
        if (place === undefined || second !== undefined || address?.kind === 'http') {
            throw new problems/* UserError */.yo('A kustomization must be a local folder or a git:: location', { at: place?.at ?? setAt });
        }
        const folder = address ? await this.openGit(address, place.at) : localFolder(tree, (0,external_node_path_.resolve)(start, place.text));
        const at = await this.addFolder({ folder, depth: 0 });
        const files = Array.from(this.files, ([path, bytes]) => ({ path, bytes }));
        // Local files are reviewed in their own pull requests, so the hash covers them only if nothing is remote.
        const pinned = this.remoteBytes.length > 0
            ? this.remoteBytes
            : files.flatMap(({ path, bytes }) => (0,sources_folder/* pinnedBytes */._F)({ path: external_node_path_.posix.relative(folder.copyPath, path), bytes }));
        return {
            content: { kind: 'kustomization', at, files, folder: folder.copyPath, names: this.names },
            hash: (0,bytes/* sha256 */.sc)(pinned),
        };
    }
    /** Adds a kustomization and all that it refers to. Returns the location of its kustomization file. */
    async addFolder(from) {
        const { folder, pluginOwner, depth } = from;
        const key = `${folder.copyPath} ${pluginOwner?.copyPath}`;
        const seen = this.visited.get(key);
        if (seen !== undefined)
            return seen;
        if (depth > limits/* LIMITS */.b.depth)
            throw new problems/* UserError */.yo(`The bases exceed the limit of ${limits/* LIMITS */.b.depth} levels`);
        const { name, bytes, at } = kustomizationFile(folder);
        this.visited.set(key, at);
        this.names.set(folder.copyPath, folder.name);
        const text = await this.follow((0,core_text/* decodeText */.g7)(bytes, at), at, from);
        this.files.set(external_node_path_.posix.join(folder.copyPath, name), Buffer.from(text));
        return at;
    }
    /** Adds all that the document at `at` refers to. Returns its text, with the references pointing into the copy. */
    async follow(text, at, from) {
        const placeOf = (line = 1) => ({ ...at, line: (at.line ?? 1) + line - 1 });
        const placed = (problem) => ({ ...problem, at: placeOf(problem.at?.line) });
        const { value, lineOf } = (0,problems/* changingProblems */.s6)(() => (0,read/* readYaml */.gM)(text, { file: at.file }), placed);
        let isChanged = false;
        for (const reference of value instanceof Map ? referencesIn(value) : []) {
            const here = placeOf(lineOf(reference.path));
            const target = await (0,problems/* located */.t4)(here, () => this.add(reference, here, from));
            if (target === reference.target)
                continue;
            reference.redirect(target);
            isChanged = true;
        }
        return isChanged ? `${(0,json/* toJsonText */.jj)(value)}\n` : text;
    }
    /** Adds what one reference names. Returns the text that replaces the reference in the copy. */
    async add(reference, at, { folder, depth, ...outer }) {
        const { target, role } = reference;
        const mayBeBase = role === 'objects' || role === 'plugins';
        const pluginOwner = role === 'plugins' ? folder : role === 'objects' ? outer.pluginOwner : undefined;
        const from = { folder, pluginOwner, depth };
        if (isInline(reference))
            return this.followPlugins(target, at, from);
        const addBase = async (base) => {
            await this.addFolder({ folder: base, pluginOwner, depth: depth + 1 });
            return external_node_path_.posix.relative(folder.copyPath, base.copyPath) || '.';
        };
        const kind = (0,places/* isUrl */.gU)(target) ? undefined : folder.entryType(target);
        if (kind !== undefined || !isRemoteReference(target)) {
            // A git folder knows only its own files, so an unknown path that starts with ".." is taken for a base.
            const isBase = mayBeBase && (kind === 'folder' || (kind === undefined && target.startsWith('..')));
            return isBase ? addBase(await folder.open(target)) : this.addFile(folder.read(target), target, role, from);
        }
        const { remote } = this.settings;
        const via = at.via ?? at;
        const address = remote.addressOf({ text: locationOf(target, { mayBeBase }), at }, (0,places/* splitLogin */.sv)(target).bare);
        if (address.url.protocol === 'file:' && !folder.isOnThisMachine) {
            throw new problems/* UserError */.yo('A remote kustomization may not name a repository on this machine');
        }
        if (address.kind === 'git')
            return addBase(await this.openGit(address, via));
        const file = (0,remote_remote.onlyFile)({ address, via, files: await this.get(remote.resource(address, 'file', via)) });
        this.remoteBytes.push(...(0,sources_folder/* pinnedBytes */._F)({ path: file.name, bytes: file.bytes }));
        return this.addFile(file, `remote-${(0,bytes/* sha256 */.sc)([address.url.href]).slice(0, 12)}`, role, from);
    }
    async addFile({ bytes, at }, path, role, from) {
        const content = role === 'bytes' ? bytes : Buffer.from(await this.followPlugins((0,core_text/* decodeText */.g7)(bytes, at), at, from));
        this.files.set(external_node_path_.posix.join(from.folder.copyPath, path), content);
        return path;
    }
    /** The paths in a plugin's configuration start at the kustomization that uses the plugin. */
    async followPlugins(text, at, { pluginOwner, depth }) {
        if (pluginOwner === undefined)
            return text;
        if (depth > limits/* LIMITS */.b.depth)
            throw new problems/* UserError */.yo(`The plugins exceed the limit of ${limits/* LIMITS */.b.depth} levels`);
        const documents = [];
        let line = at.line ?? 1;
        for (const part of text.split(/^---.*\r?\n/m)) {
            documents.push(await this.follow(part, { ...at, line }, { folder: pluginOwner, depth: depth + 1 }));
            line += part.split('\n').length;
        }
        return documents.join('---\n');
    }
    openGit(address, via) {
        const fetch = async (folder, at) => {
            const files = await this.get(this.settings.remote.resource(folder, 'folder', at));
            for (const file of files)
                this.remoteBytes.push(...(0,sources_folder/* pinnedBytes */._F)(file));
            return files;
        };
        return gitFolder(address, via, { root: `git-${(0,bytes/* sha256 */.sc)([address.repository, address.ref]).slice(0, 12)}`, fetch });
    }
}
function kustomizationFile(folder) {
    const [name, other] = sources_folder/* KUSTOMIZATION_FILES */.Ct.filter((each) => folder.entryType(each) === 'file');
    if (name === undefined) {
        const hint = folder.entryType('Chart.yaml')
            ? (0,sources_folder/* packageHint */._p)('Chart.yaml')
            : 'For plain manifests, write "engine: none".';
        throw new problems/* UserError */.yo(`${folder.name} has no kustomization.yaml`, { hint });
    }
    if (other !== undefined)
        throw new problems/* UserError */.yo(`${folder.name} has both ${name} and ${other}`, { hint: 'Remove one.' });
    return folder.read(name);
}


/***/ }),

/***/ 33030:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  Remote: () => (/* binding */ Remote),
  onlyFile: () => (/* binding */ onlyFile)
});

// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
// EXTERNAL MODULE: ./src/config/places.ts
var config_places = __webpack_require__(81640);
// EXTERNAL MODULE: ./src/core/bytes.ts
var bytes = __webpack_require__(79596);
// EXTERNAL MODULE: ./src/core/problems.ts
var problems = __webpack_require__(68155);
// EXTERNAL MODULE: ./src/core/suggest.ts
var suggest = __webpack_require__(32085);
// EXTERNAL MODULE: ./src/sources/folder.ts
var folder = __webpack_require__(35992);
// EXTERNAL MODULE: ./src/sources/model.ts
var model = __webpack_require__(35327);
// EXTERNAL MODULE: ./src/sources/remote/address.ts
var remote_address = __webpack_require__(20985);
// EXTERNAL MODULE: external "node:crypto"
var external_node_crypto_ = __webpack_require__(77598);
// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(73024);
;// CONCATENATED MODULE: ./src/sources/remote/cache.ts




const FORMAT = 'v1';
const CHECKSUM_LENGTH = 64;
/** Stores each entry in a file: a checksum line, a JSON line, then the bytes. URLs may hold tokens, so none is kept. */
class Cache {
    warn;
    folder;
    writable = true;
    constructor({ cacheDir, env, workspace }, warn) {
        this.warn = warn;
        const parent = env.XDG_CACHE_HOME || env.LOCALAPPDATA || (env.HOME && (0,external_node_path_.join)(env.HOME, '.cache'));
        const root = cacheDir ?? (parent && (0,external_node_path_.join)(parent, 'kontemplate'));
        this.folder = root ? (0,external_node_path_.resolve)(workspace, root, FORMAT) : undefined;
    }
    /** Undefined for an entry that is absent or damaged. */
    read(key) {
        if (this.folder === undefined)
            return undefined;
        const name = nameOf(key);
        try {
            const stored = (0,external_node_fs_.readFileSync)((0,external_node_path_.join)(this.folder, name));
            const content = stored.subarray(CHECKSUM_LENGTH + 1);
            if (stored.toString('latin1', 0, CHECKSUM_LENGTH) !== (0,bytes/* sha256 */.sc)([name, content]))
                return undefined;
            let end = content.indexOf('\n') + 1;
            const header = JSON.parse(content.toString('utf8', 0, end));
            const files = header.files.map(({ path, size }) => ({ path, bytes: content.subarray(end, (end += size)) }));
            return { ...header, files };
        }
        catch {
            // An entry that cannot be read is a cache miss: the file is fetched again.
            return undefined;
        }
    }
    write(key, entry) {
        if (this.folder === undefined || !this.writable)
            return;
        const header = { ...entry, files: entry.files.map(({ path, bytes }) => ({ path, size: bytes.length })) };
        const content = Buffer.concat([
            Buffer.from(`${JSON.stringify(header)}\n`),
            ...entry.files.map(({ bytes }) => bytes),
        ]);
        const name = nameOf(key);
        const path = (0,external_node_path_.join)(this.folder, name);
        // The file is renamed into place, so that a parallel run never reads half of it.
        const tempFile = `${path}.${(0,external_node_crypto_.randomUUID)()}.tmp`;
        try {
            (0,external_node_fs_.mkdirSync)(this.folder, { recursive: true, mode: 0o700 });
            try {
                (0,external_node_fs_.writeFileSync)(tempFile, Buffer.concat([Buffer.from(`${(0,bytes/* sha256 */.sc)([name, content])}\n`), content]), { mode: 0o600 });
                (0,external_node_fs_.renameSync)(tempFile, path);
            }
            finally {
                (0,external_node_fs_.rmSync)(tempFile, { force: true });
            }
        }
        catch (error) {
            this.writable = false;
            const message = `Cannot write to the cache in ${this.folder}: ${error.code}`;
            this.warn({ message, hint: 'Name another folder with cache-dir.' });
        }
    }
}
function nameOf(key) {
    return (0,bytes/* sha256 */.sc)([JSON.stringify(key)]);
}

// EXTERNAL MODULE: ./src/sources/remote/downloads.ts + 1 modules
var downloads = __webpack_require__(36411);
// EXTERNAL MODULE: ./src/sources/remote/pins.ts
var pins = __webpack_require__(80829);
;// CONCATENATED MODULE: ./src/sources/remote/remote.ts











/** Every remote read goes through this class, which applies `allowed-hosts`, `remote-auth` and the cache. */
class Remote {
    settings;
    cache;
    downloads;
    constructor(settings) {
        this.settings = settings;
        this.cache = new Cache(settings.options, settings.warn);
        this.downloads = new downloads/* Downloads */.ok(settings, this.cache);
    }
    async readFile(place) {
        const resource = this.resourceAt(place, 'file');
        return onlyFile({ ...resource, files: await resource.fetch(0) });
    }
    /** The caller has already filled in each `${name}` of `set`. */
    readSet(set, local, warn) {
        const { places, defaultValues } = set;
        const shape = places.length > 1 ? 'file' : defaultValues ? 'main' : 'folder';
        const resources = places.filter(({ text }) => (0,config_places/* isUrl */.gU)(text)).map((place) => this.resourceAt(place, shape));
        const ownCount = resources.length;
        if (defaultValues && !local.defaults)
            resources.push(this.resourceAt(defaultValues, 'file'));
        return (0,pins/* readPinned */.r)(set, { cache: this.cache, warn }, async (get) => {
            const downloads = await downloadAll(resources, get);
            const own = local.contents ?? remoteContents(downloads.slice(0, ownCount), set.engine, warn);
            const named = local.defaults ? [local.defaults] : downloads.slice(ownCount).map(onlyFile);
            // A remote set's own defaults are among its pinned bytes already.
            const added = named.length > 0 || own.remote ? named : own.defaults;
            const content = named.length > 0 ? { ...own, defaults: named } : own;
            return { content, hash: (0,bytes/* sha256 */.sc)([...own.pinned, ...added.map(({ bytes }) => bytes)]) };
        });
    }
    /** Throws for a URL that is not valid, or whose host is not allowed. */
    addressOf({ text, at }, shown = (0,config_places/* splitLogin */.sv)(text).bare) {
        const { access, secrets } = this.settings;
        try {
            const address = (0,remote_address/* parseAddress */.or)(text);
            // Parsing lower-cases the host and changes escapes, so a secret in the URL must be masked in those spellings too.
            for (const spelling of [address.url.hostname, address.url.pathname, (0,remote_address/* fileNameOf */.bV)(address)]) {
                if (!address.shown.includes(spelling))
                    secrets.derive([address.shown], [spelling]);
            }
            access.checkAllowed(address.url);
            return address;
        }
        catch (error) {
            throw new problems/* UserError */.yo((0,problems/* problemsOf */.GW)((0,downloads/* fetchError */.Fd)(shown, error), { at }));
        }
    }
    resource(address, shape, via) {
        const fetch = (maxAgeMs) => (0,problems/* located */.t4)(via, () => this.downloads.files(address, shape, maxAgeMs));
        return { address, via, shown: address.shown, key: [...(0,downloads/* cacheKeyOf */.D$)(address), shape], fetch };
    }
    resourceAt(place, shape) {
        const address = this.addressOf(place);
        return this.resource(address, (0,folder/* hasTemplateExtension */.IS)((0,remote_address/* fileNameOf */.bV)(address).toLowerCase()) ? 'file' : shape, place.at);
    }
}
async function downloadAll(resources, get) {
    const results = await Promise.allSettled(resources.map(async (each) => ({ ...each, files: await get(each) })));
    (0,problems/* throwIfAny */.MI)(results.flatMap((result) => (result.status === 'rejected' ? (0,problems/* problemsOf */.GW)(result.reason) : [])));
    return results.flatMap((result) => (result.status === 'fulfilled' ? [result.value] : []));
}
function sourceFile({ address, via }, { path, bytes }) {
    return { name: external_node_path_.posix.basename(path) || (0,remote_address/* fileNameOf */.bV)(address), at: { file: (0,config_places/* joinPlace */.sr)(address.shown, path), via }, bytes };
}
function onlyFile(download) {
    const [file] = download.files;
    if (file?.path === '')
        return sourceFile(download, file);
    throw new problems/* UserError */.yo(`${download.address.shown} is a folder, where a file is needed`, { at: download.via });
}
/** Reads the downloads of one set as one folder. Its templates can insert no file but these. */
function remoteContents(downloads, engine, warn) {
    const all = downloads.flatMap((download) => download.files.map((file) => {
        const source = sourceFile(download, file);
        return { path: file.path || source.name, source, fromGit: download.address.kind === 'git' };
    }));
    const topLevel = all.filter(({ path }) => !path.includes('/')).map(({ source }) => source);
    const { templates, defaults } = (0,folder/* classifyFiles */.Sj)(topLevel, { engine, atOf: ({ at }) => at, read: (file) => file, warn });
    const byPath = new Map(all.map(({ path, source }) => [path, source]));
    const readFile = (written) => {
        const file = byPath.get(external_node_path_.posix.normalize((0,config_places/* withSlashes */.sq)(written)));
        if (file !== undefined)
            return file;
        throw new model/* MissingFileError */.H(`A remote set may insert only its own files, and has no ${JSON.stringify(written)}`, {
            hint: (0,suggest/* didYouMean */.a)(written, byPath.keys()) ?? 'List the file\'s URL under "location" too, or use a git:: location.',
        });
    };
    const pinned = all.flatMap(({ path, source: { bytes }, fromGit }) => {
        if (fromGit)
            return (0,folder/* pinnedBytes */._F)({ path, bytes });
        return folder/* DEFAULT_FILES */.Yc.includes(path) ? [] : [bytes];
    });
    const pinnedDefaults = all.filter(({ path, fromGit }) => !fromGit && folder/* DEFAULT_FILES */.Yc.includes(path));
    pinned.push(...pinnedDefaults.map(({ source }) => source.bytes));
    return { templates, defaults, pinned, remote: true, readFile };
}


/***/ })

};
