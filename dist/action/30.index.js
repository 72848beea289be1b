export const id = 30;
export const ids = [30];
export const modules = {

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
