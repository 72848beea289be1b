export const id = 298;
export const ids = [298];
export const modules = {

/***/ 30298:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  readKustomization: () => (/* binding */ readKustomization)
});

// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
// EXTERNAL MODULE: ./src/config/places.ts
var places = __webpack_require__(81640);
// EXTERNAL MODULE: ./src/core/json.ts
var json = __webpack_require__(86153);
// EXTERNAL MODULE: ./src/core/limits.ts
var limits = __webpack_require__(36419);
// EXTERNAL MODULE: ./src/core/problems.ts
var problems = __webpack_require__(68155);
// EXTERNAL MODULE: ./src/core/text.ts
var core_text = __webpack_require__(72020);
// EXTERNAL MODULE: ./src/core/yaml.ts + 5 modules
var yaml = __webpack_require__(99498);
// EXTERNAL MODULE: ./src/sources/folder.ts
var sources_folder = __webpack_require__(35992);
// EXTERNAL MODULE: ./src/sources/remote/cache.ts
var cache = __webpack_require__(43323);
// EXTERNAL MODULE: ./src/sources/remote/contents.ts
var contents = __webpack_require__(95587);
// EXTERNAL MODULE: ./src/sources/remote/pins.ts
var pins = __webpack_require__(80829);
// EXTERNAL MODULE: ./src/core/suggest.ts
var suggest = __webpack_require__(32085);
;// CONCATENATED MODULE: ./src/sources/packages/kustomize-folders.ts



function localFolder(tree, written) {
    const { disk } = tree;
    const kind = disk.kindOf(written);
    if (kind === undefined)
        throw disk.missing(written, 'folder or file');
    if (kind === 'file')
        throw new problems/* UserError */.yo(`${disk.nameOf(written)} is a file, and a kustomization is a folder`);
    const folder = tree.realPath(written);
    return {
        name: disk.nameOf(folder),
        copy: external_node_path_.posix.join('local', (0,external_node_path_.relative)((0,external_node_path_.parse)(folder).root, folder).replaceAll(external_node_path_.sep, '/')),
        isOnThisMachine: true,
        kindOf: (path) => disk.kindOf((0,external_node_path_.resolve)(folder, path)),
        read: (path) => tree.readInside(folder, (0,external_node_path_.join)(folder, path)),
        open: async (path) => localFolder(tree, (0,external_node_path_.resolve)(folder, path)),
    };
}
/** Only the folders that kustomizations name are taken from the commit. `known` is this folder's part of an outer one. */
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
        copy: external_node_path_.posix.join(settings.root, address.path),
        isOnThisMachine: address.url.protocol === 'file:',
        kindOf: (path) => (byPath.has(external_node_path_.posix.normalize(path)) ? 'file' : below(path).length > 0 ? 'folder' : undefined),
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

;// CONCATENATED MODULE: ./src/sources/packages/kustomize-references.ts
/** The fields that name files, in lower case, as kustomize matches them in any. `*` is each item of a list. */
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
    // Those of the built-in plugins.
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
            for (const [key, each] of value)
                visit(each, [...path, key], (text) => value.set(key, text));
        if (Array.isArray(value))
            value.forEach((each, index) => visit(each, [...path, index], (text) => (value[index] = text)));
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

;// CONCATENATED MODULE: ./src/sources/packages/kustomize-url.ts

/** `https://…`, `git@host:team/repo`, `github.com/team/repo` */
const REMOTE = /^(?:git::|[a-z][a-z\d+.-]*:\/\/|[\w.-]+@[\w.-]+:|github\.com[/:])/i;
/** The scheme and host, the path, and the query. */
const PARTS = /^(file:\/\/\/|[a-z]+:\/\/[^/]+\/|[^/:]+:\/?)([^?]*)(?:\?(.*))?$/i;
/** The repository and the folder in it: `team/repo//base`, `team/repo.git/base`, `org/project/_git/repo/base`. */
const MARKED_REPOSITORY = [/^(.+?)\/\/(.*)$/, /^(.*?_git\/[^/]+)\/?(.*)$/, /^(.+?\.git)(?:\/(.*))?$/];
/** Without a mark, the repository is the first two parts: `team/repo/base`. */
const UNMARKED_REPOSITORY = /^([^/]+(?:\/[^/]+)?)\/?(.*)$/;
const GIT_HOSTS = /^https?:\/\/(?:github\.com|gitlab\.com|bitbucket\.org)\/$/i;
function isRemoteReference(text) {
    return REMOTE.test(text);
}
/** A remote base or file of a kustomization, as a `location` would name it. */
function locationOf(reference, { mayBeBase }) {
    const written = reference.replace(/^git::/i, '').replace(/^github\.com[/:]/i, 'https://github.com/');
    const [, host, path = '', query] = PARTS.exec(written) ?? [];
    if (host === undefined || !mayBeBase)
        return written;
    const parameters = new URLSearchParams(query);
    const ref = parameters.get('ref') ?? parameters.get('version');
    const marked = MARKED_REPOSITORY.map((form) => form.exec(path)).find((match) => match !== null);
    // kustomize tries an HTTP URL as a file first, and then as a repository. Here its form decides.
    const looksLikeFile = /\.(?:ya?ml|json)$|\/raw$/i.test(path);
    const looksLikeGit = marked !== undefined || ref !== null || /^git::/i.test(reference) || GIT_HOSTS.test((0,places/* splitLogin */.sv)(host).bare);
    if (/^https?:/i.test(host) && (looksLikeFile || !looksLikeGit))
        return written;
    const [, repository = '', folder = ''] = marked ?? UNMARKED_REPOSITORY.exec(path) ?? [];
    return `git::${host}${repository}${folder && `//${folder}`}${ref === null ? '' : `?ref=${encodeURIComponent(ref)}`}`;
}

;// CONCATENATED MODULE: ./src/sources/packages/kustomization.ts














/** `set` has its `${name}`s filled in. */
function readKustomization(set, settings, warn) {
    return (0,pins/* readPinned */.r)(set, { cache: settings.remote.cache, warn }, (get) => new Gatherer(settings, get).gather(set));
}
/**
 * Gathers every file that kustomize will read. It has no flag that keeps it off the network, so remote bases and files
 * are fetched here, under our rules for hosts, credentials and hashes, and the copy names them by path.
 */
class Gatherer {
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
    async gather({ places: [place, second], at: setAt }) {
        const { remote, tree, folder: start } = this.settings;
        const address = place && (0,places/* isUrl */.gU)(place.text) ? remote.addressOf(place) : undefined;
        if (place === undefined || second !== undefined || address?.kind === 'http') {
            throw new problems/* UserError */.yo('A kustomization must be a local folder or a git:: location', { at: place?.at ?? setAt });
        }
        const folder = address ? await this.openGit(address, place.at) : localFolder(tree, (0,external_node_path_.resolve)(start, place.text));
        const at = await this.addFolder({ folder, depth: 0 });
        const files = Array.from(this.files, ([path, bytes]) => ({ path, bytes }));
        // Local files are reviewed where they change, so they count only when there is nothing else to pin.
        const pinned = this.remoteBytes.length > 0
            ? this.remoteBytes
            : files.flatMap(({ path, bytes }) => (0,sources_folder/* pinnedBytes */._F)({ path: external_node_path_.posix.relative(folder.copy, path), bytes }));
        return {
            content: { kind: 'kustomization', at, files, folder: folder.copy, names: this.names },
            hash: (0,cache/* sha256 */.s)(pinned),
        };
    }
    /** Returns the place of its kustomization file. */
    async addFolder(from) {
        const { folder, pluginUser, depth } = from;
        const key = `${folder.copy} ${pluginUser?.copy}`;
        const seen = this.visited.get(key);
        if (seen !== undefined)
            return seen;
        if (depth > limits/* LIMITS */.b.depth)
            throw new problems/* UserError */.yo(`The bases exceed the limit of ${limits/* LIMITS */.b.depth} levels`);
        const { name, bytes, at } = kustomizationFile(folder);
        this.visited.set(key, at);
        this.names.set(folder.copy, folder.name);
        const text = await this.follow((0,core_text/* decodeText */.g7)(bytes, at), at, from);
        this.files.set(external_node_path_.posix.join(folder.copy, name), Buffer.from(text));
        return at;
    }
    /** Adds all that a document names. It starts at `at`. Returns its text for the copy. */
    async follow(text, at, from) {
        const placeOf = (line = 1) => ({ ...at, line: (at.line ?? 1) + line - 1 });
        let document;
        try {
            document = (0,yaml/* readYaml */.gM)(text, { file: at.file });
        }
        catch (error) {
            throw new problems/* UserError */.yo((0,problems/* problemsOf */.GW)(error).map((problem) => ({ ...problem, at: placeOf(problem.at?.line) })));
        }
        const { value, lineOf } = document;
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
    /** Returns what the copy names in the reference's place. */
    async add(reference, at, { folder, depth, ...outer }) {
        const { target, role } = reference;
        const mayBeBase = role === 'objects' || role === 'plugins';
        const pluginUser = role === 'plugins' ? folder : role === 'objects' ? outer.pluginUser : undefined;
        const from = { folder, pluginUser, depth };
        if (isInline(reference))
            return this.followPlugins(target, at, from);
        const addBase = async (base) => {
            await this.addFolder({ folder: base, pluginUser, depth: depth + 1 });
            return external_node_path_.posix.relative(folder.copy, base.copy) || '.';
        };
        const kind = (0,places/* isUrl */.gU)(target) ? undefined : folder.kindOf(target);
        if (kind !== undefined || !isRemoteReference(target)) {
            // Only fetching can tell what a git commit has outside this folder.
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
        const file = (0,contents/* onlyFile */.n)({ address, via, files: await this.get(remote.resource(address, 'file', via)) });
        this.remoteBytes.push(...(0,sources_folder/* pinnedBytes */._F)({ path: file.name, bytes: file.bytes }));
        return this.addFile(file, `remote-${(0,cache/* sha256 */.s)([address.url.href]).slice(0, 12)}`, role, from);
    }
    async addFile({ bytes, at }, path, role, from) {
        const copy = role === 'bytes' ? bytes : Buffer.from(await this.followPlugins((0,core_text/* decodeText */.g7)(bytes, at), at, from));
        this.files.set(external_node_path_.posix.join(from.folder.copy, path), copy);
        return path;
    }
    /** The paths in a plugin's configuration start at the kustomization that uses the plugin. */
    async followPlugins(text, at, { pluginUser, depth }) {
        if (pluginUser === undefined)
            return text;
        if (depth > limits/* LIMITS */.b.depth)
            throw new problems/* UserError */.yo(`The plugins exceed the limit of ${limits/* LIMITS */.b.depth} levels`);
        const documents = [];
        let line = at.line ?? 1;
        for (const each of text.split(/^---.*\r?\n/m)) {
            documents.push(await this.follow(each, { ...at, line }, { folder: pluginUser, depth: depth + 1 }));
            line += each.split('\n').length;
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
        return gitFolder(address, via, { root: `git-${(0,cache/* sha256 */.s)([address.repository, address.ref]).slice(0, 12)}`, fetch });
    }
}
function kustomizationFile(folder) {
    const [name, other] = sources_folder/* KUSTOMIZATION_FILES */.Ct.filter((each) => folder.kindOf(each) === 'file');
    if (name === undefined) {
        const hint = folder.kindOf('Chart.yaml') ? (0,sources_folder/* packageHint */._p)('Chart.yaml') : 'For plain manifests, write "engine: none".';
        throw new problems/* UserError */.yo(`${folder.name} has no kustomization.yaml`, { hint });
    }
    if (other !== undefined)
        throw new problems/* UserError */.yo(`${folder.name} has both ${name} and ${other}`, { hint: 'Remove one.' });
    return folder.read(name);
}


/***/ }),

/***/ 20985:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Y3: () => (/* binding */ fileInFolder),
/* harmony export */   bV: () => (/* binding */ fileNameOf),
/* harmony export */   or: () => (/* binding */ parseAddress)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_querystring__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(41792);
/* harmony import */ var node_querystring__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_querystring__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var node_url__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(73136);
/* harmony import */ var node_url__WEBPACK_IMPORTED_MODULE_2___default = /*#__PURE__*/__webpack_require__.n(node_url__WEBPACK_IMPORTED_MODULE_2__);
/* harmony import */ var _config_places_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(81640);
/* harmony import */ var _core_problems_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(68155);





const GIT_FORM = 'Write git::URL//FOLDER?ref=REF, with an https, http, ssh, git or file URL.';
const USER = '(?:\\w[\\w.~+-]*@)?';
const HOSTNAME = '(?:\\w[\\w.-]*|\\[[\\da-f:]+\\])';
// Strict, so that git and ssh see the host that we checked, and no part can be read as a flag or a helper's name.
// `ssh://git@host:22/team/repo`, `file:///srv/repo`
const GIT_URL = new RegExp(`^(?:(?:ssh|git)://${USER}${HOSTNAME}(?::\\d+)?|file://)/[^\\s-]`, 'i');
/** `git@host:team/repo` */
const SCP_LIKE = new RegExp(`^${USER}(${HOSTNAME}):(?!//)[\\w~./]`, 'i');
/** `v1.2.0`, `release/2024`, `0a1b2c3` */
const REF = /^[\p{L}\p{N}_@][\p{L}\p{N}_./@+=,#-]*$/u;
function parseAddress(text) {
    const { bare, login } = (0,_config_places_js__WEBPACK_IMPORTED_MODULE_3__/* .splitLogin */ .sv)(text);
    const decoded = login === undefined ? undefined : (0,node_querystring__WEBPACK_IMPORTED_MODULE_1__.unescape)(login);
    if (/[\0-\x1f\x7f]/.test(bare))
        throw new _core_problems_js__WEBPACK_IMPORTED_MODULE_4__/* .UserError */ .yo('the URL holds a line break or another control character');
    if (/^git::/i.test(bare))
        return parseGit(bare, decoded);
    if (!/^https?:/i.test(bare)) {
        throw new _core_problems_js__WEBPACK_IMPORTED_MODULE_4__/* .UserError */ .yo('only https://, http:// and git:: URLs are read', { hint: `For a repository: ${GIT_FORM}` });
    }
    return { kind: 'http', shown: bare, url: parseUrl(bare), login: decoded };
}
/** The last part of the URL's path. */
function fileNameOf(address) {
    return node_path__WEBPACK_IMPORTED_MODULE_0__.posix.basename(address.kind === 'git' ? address.path : (0,node_querystring__WEBPACK_IMPORTED_MODULE_1__.unescape)(address.url.pathname));
}
function fileInFolder(folder, name) {
    const url = new URL(folder.url);
    url.pathname = `${url.pathname.replace(/\/+$/, '')}/${name}`;
    return { ...folder, url, shown: (0,_config_places_js__WEBPACK_IMPORTED_MODULE_3__/* .joinPlace */ .sr)(folder.shown, name) };
}
function parseUrl(text) {
    const url = URL.canParse(text) ? new URL(text) : undefined;
    // A login that is still there was hidden by odd slashes.
    if (url === undefined || (url.username !== '' && url.protocol !== 'ssh:'))
        throw new _core_problems_js__WEBPACK_IMPORTED_MODULE_4__/* .UserError */ .yo('it is not a valid URL');
    url.hash = '';
    return url;
}
function parseGit(shown, login) {
    const [, source = '', query] = /^git::([^?]*)(?:\?(.*))?$/i.exec(shown) ?? [];
    const [, written = '', folder = ''] = /^((?:[^/]*:\/\/)?.+?)(?:\/\/(.*))?$/.exec(source) ?? [];
    const path = node_path__WEBPACK_IMPORTED_MODULE_0__.posix.normalize(folder).replace(/^\.?\/|^\.$|\/$/g, '');
    if (path === '..' || path.startsWith('../'))
        throw new _core_problems_js__WEBPACK_IMPORTED_MODULE_4__/* .UserError */ .yo('the folder lies outside the repository');
    const common = { kind: 'git', shown, path, ref: parseRef(query) };
    if (/^https?:\/\//i.test(written)) {
        const url = parseUrl(written);
        return { ...common, url, repository: url.href, login };
    }
    // For ssh, the user is part of the address and no secret.
    const repository = login === undefined ? written : written.replace('://', () => `://${login.split(':')[0]}@`);
    if (GIT_URL.test(repository))
        return { ...common, url: parseUrl(repository), repository };
    if ((0,_config_places_js__WEBPACK_IMPORTED_MODULE_3__/* .isAbsolutePath */ .Z1)(written))
        return { ...common, url: (0,node_url__WEBPACK_IMPORTED_MODULE_2__.pathToFileURL)(written), repository };
    const [, host] = SCP_LIKE.exec(written) ?? [];
    if (host !== undefined)
        return { ...common, url: parseUrl(`ssh://${host}`), repository };
    if (/(?:^|[/@:])-/.test(repository))
        throw new _core_problems_js__WEBPACK_IMPORTED_MODULE_4__/* .UserError */ .yo('the git URL looks like a flag', { hint: GIT_FORM });
    throw new _core_problems_js__WEBPACK_IMPORTED_MODULE_4__/* .UserError */ .yo('the git URL is not valid, or names a helper transport, which is not allowed', { hint: GIT_FORM });
}
function parseRef(query) {
    if (query === undefined)
        return 'HEAD';
    const [, written] = /^ref=([^&]*)$/.exec(query) ?? [];
    if (written === undefined)
        throw new _core_problems_js__WEBPACK_IMPORTED_MODULE_4__/* .UserError */ .yo('a git URL takes only "?ref="', { hint: GIT_FORM });
    const ref = (0,node_querystring__WEBPACK_IMPORTED_MODULE_1__.unescape)(written);
    if (REF.test(ref) && !ref.includes('..'))
        return ref;
    const fault = ref.startsWith('-') ? 'looks like a flag' : 'is not the name of a branch, tag or commit';
    throw new _core_problems_js__WEBPACK_IMPORTED_MODULE_4__/* .UserError */ .yo(`the ref ${JSON.stringify(written)} ${fault}`);
}


/***/ }),

/***/ 43323:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   l: () => (/* binding */ Cache),
/* harmony export */   s: () => (/* binding */ sha256)
/* harmony export */ });
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(77598);
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_crypto__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(73024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_2___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_2__);



const FORMAT = 'v1';
const CHECKSUM_LENGTH = 64;
function sha256(parts) {
    const hash = (0,node_crypto__WEBPACK_IMPORTED_MODULE_0__.createHash)('sha256');
    for (const part of parts)
        hash.update(part);
    return hash.digest('hex');
}
/** One file for each entry: a checksum line, a JSON line, the files' bytes. No URL is stored, as one may hold a token. */
class Cache {
    warn;
    folder;
    writable = true;
    constructor({ cacheDir, env, workspace }, warn) {
        this.warn = warn;
        const parent = env.XDG_CACHE_HOME || env.LOCALAPPDATA || (env.HOME && (0,node_path__WEBPACK_IMPORTED_MODULE_2__.join)(env.HOME, '.cache'));
        const root = cacheDir ?? (parent && (0,node_path__WEBPACK_IMPORTED_MODULE_2__.join)(parent, 'kontemplate'));
        this.folder = root ? (0,node_path__WEBPACK_IMPORTED_MODULE_2__.resolve)(workspace, root, FORMAT) : undefined;
    }
    /** Nothing for an entry that is absent or damaged. */
    read(key) {
        if (this.folder === undefined)
            return undefined;
        const name = nameOf(key);
        try {
            const stored = (0,node_fs__WEBPACK_IMPORTED_MODULE_1__.readFileSync)((0,node_path__WEBPACK_IMPORTED_MODULE_2__.join)(this.folder, name));
            const content = stored.subarray(CHECKSUM_LENGTH + 1);
            if (stored.toString('latin1', 0, CHECKSUM_LENGTH) !== sha256([name, content]))
                return undefined;
            let end = content.indexOf('\n') + 1;
            const header = JSON.parse(content.toString('utf8', 0, end));
            const files = header.files.map(({ path, size }) => ({ path, bytes: content.subarray(end, (end += size)) }));
            return { ...header, files };
        }
        catch {
            // Whatever kept us from reading it, the server has the same.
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
        const path = (0,node_path__WEBPACK_IMPORTED_MODULE_2__.join)(this.folder, name);
        // Renamed into place, so that a run beside us never reads half of it.
        const draft = `${path}.${(0,node_crypto__WEBPACK_IMPORTED_MODULE_0__.randomUUID)()}.tmp`;
        try {
            (0,node_fs__WEBPACK_IMPORTED_MODULE_1__.mkdirSync)(this.folder, { recursive: true, mode: 0o700 });
            try {
                (0,node_fs__WEBPACK_IMPORTED_MODULE_1__.writeFileSync)(draft, Buffer.concat([Buffer.from(`${sha256([name, content])}\n`), content]), { mode: 0o600 });
                (0,node_fs__WEBPACK_IMPORTED_MODULE_1__.renameSync)(draft, path);
            }
            finally {
                (0,node_fs__WEBPACK_IMPORTED_MODULE_1__.rmSync)(draft, { force: true });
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
    return sha256([JSON.stringify(key)]);
}


/***/ }),

/***/ 95587:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   h: () => (/* binding */ remoteContents),
/* harmony export */   n: () => (/* binding */ onlyFile)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _config_places_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(81640);
/* harmony import */ var _core_problems_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(68155);
/* harmony import */ var _core_suggest_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(32085);
/* harmony import */ var _folder_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(35992);
/* harmony import */ var _model_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(35327);
/* harmony import */ var _address_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(20985);







function sourceFile({ address, via }, { path, bytes }) {
    return { name: node_path__WEBPACK_IMPORTED_MODULE_0__.posix.basename(path) || (0,_address_js__WEBPACK_IMPORTED_MODULE_5__/* .fileNameOf */ .bV)(address), at: { file: (0,_config_places_js__WEBPACK_IMPORTED_MODULE_1__/* .joinPlace */ .sr)(address.shown, path), via }, bytes };
}
function onlyFile(download) {
    const [file] = download.files;
    if (file?.path === '')
        return sourceFile(download, file);
    throw new _core_problems_js__WEBPACK_IMPORTED_MODULE_2__/* .UserError */ .yo(`${download.address.shown} is a folder, where a file is needed`, { at: download.via });
}
/** Reads the downloads of one location as one folder. Nothing else is within its templates' reach. */
function remoteContents(downloads, engine, warn) {
    const all = downloads.flatMap((download) => download.files.map((file) => {
        const source = sourceFile(download, file);
        return { path: file.path || source.name, source, fromGit: download.address.kind === 'git' };
    }));
    const topLevel = all.filter(({ path }) => !path.includes('/')).map(({ source }) => source);
    const { templates, defaults } = (0,_folder_js__WEBPACK_IMPORTED_MODULE_3__/* .sortFiles */ .w9)(topLevel, { engine, atOf: ({ at }) => at, read: (file) => file, warn });
    const byPath = new Map(all.map(({ path, source }) => [path, source]));
    const readFile = (written) => {
        const file = byPath.get(node_path__WEBPACK_IMPORTED_MODULE_0__.posix.normalize((0,_config_places_js__WEBPACK_IMPORTED_MODULE_1__/* .withSlashes */ .sq)(written)));
        if (file !== undefined)
            return file;
        throw new _model_js__WEBPACK_IMPORTED_MODULE_4__/* .MissingFileError */ .H(`A remote set may insert only its own files, and has no ${JSON.stringify(written)}`, {
            hint: (0,_core_suggest_js__WEBPACK_IMPORTED_MODULE_6__/* .didYouMean */ .a)(written, byPath.keys()) ?? 'List the file\'s URL under "location" too, or use a git:: location.',
        });
    };
    const pinned = all.flatMap(({ path, source: { bytes }, fromGit }) => {
        if (fromGit)
            return (0,_folder_js__WEBPACK_IMPORTED_MODULE_3__/* .pinnedBytes */ ._F)({ path, bytes });
        return _folder_js__WEBPACK_IMPORTED_MODULE_3__/* .DEFAULT_FILES */ .Yc.includes(path) ? [] : [bytes];
    });
    const pinnedDefaults = all.filter(({ path, fromGit }) => !fromGit && _folder_js__WEBPACK_IMPORTED_MODULE_3__/* .DEFAULT_FILES */ .Yc.includes(path));
    pinned.push(...pinnedDefaults.map(({ source }) => source.bytes));
    return { templates, defaults, pinned, remote: true, readFile };
}


/***/ }),

/***/ 80829:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   n: () => (/* binding */ pinOf),
/* harmony export */   r: () => (/* binding */ readPinned)
/* harmony export */ });
/* harmony import */ var _core_problems_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(68155);

class NotCached extends Error {
}
/** A set's `hash`, unless it is `ignore`. */
function pinOf({ hash }) {
    return hash?.text === 'ignore' ? undefined : hash;
}
/**
 * Reads a set with `read`, and holds the result against its `hash`. A pinned set is first tried from the cache alone,
 * so `read` may run twice.
 */
async function readPinned(set, { cache, warn }, read) {
    const pin = pinOf(set);
    const offline = pin && (await readOffline(read, cache, pin.text));
    if (offline !== undefined && offline.hash === pin?.text)
        return offline.content;
    const fetched = new Map();
    const { content, hash, alsoNeeds } = await read(async (resource) => {
        // Listed before the answer comes, so that messages do not depend on which server is first.
        fetched.set(resource, []);
        const files = await resource.fetch(pin ? 0 : set.maxAgeMs);
        fetched.set(resource, files);
        return files;
    });
    const resources = [...fetched.keys()];
    const shown = [...new Set(resources.map((each) => each.shown))].join(', ');
    if (pin && pin.text !== hash) {
        const name = shown || (set.helm?.chart ?? set.places[0])?.text;
        throw new _core_problems_js__WEBPACK_IMPORTED_MODULE_0__/* .UserError */ .yo(`The hash of ${name} does not match: expected ${pin.text}, but found ${hash}`, {
            at: pin.at,
            hint: 'Its content has changed. Review it before you take the new hash.',
        });
    }
    if (set.hash === undefined && resources.length > 0) {
        const add = alsoNeeds === undefined ? 'Add' : `Write ${alsoNeeds}, and add`;
        const message = `${shown} is not pinned, so its content can change without review`;
        warn({ message, at: resources[0]?.via, hint: `${add} this line to the set: hash: ${hash}` });
    }
    // Also for a set with no pin yet: once the line is added, it needs no network.
    for (const [resource, files] of fetched)
        cache.write(pinKey(resource, hash), { files, fetchedAt: Date.now() });
    return content;
}
async function readOffline(read, cache, pin) {
    try {
        return await read(async (resource) => {
            const entry = cache.read(pinKey(resource, pin));
            if (entry === undefined)
                throw new NotCached();
            return entry.files;
        });
    }
    catch (error) {
        if (error instanceof NotCached)
            return undefined;
        throw error;
    }
}
/** The address is part of it: a new version with the old hash must fail, not quietly give the old content. */
function pinKey({ key }, hash) {
    return [...key, hash];
}


/***/ })

};
