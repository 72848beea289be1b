export const id = 431;
export const ids = [431];
export const modules = {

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

/***/ 29431:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Remote: () => (/* binding */ Remote)
/* harmony export */ });
/* harmony import */ var _config_places_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(81640);
/* harmony import */ var _core_problems_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(68155);
/* harmony import */ var _folder_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(35992);
/* harmony import */ var _address_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(20985);
/* harmony import */ var _cache_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(43323);
/* harmony import */ var _contents_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(95587);
/* harmony import */ var _downloads_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(36411);
/* harmony import */ var _pins_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(80829);








/** The door to all that lies on other machines: it applies `allowed-hosts`, `remote-auth` and the cache. */
class Remote {
    settings;
    cache;
    downloads;
    constructor(settings) {
        this.settings = settings;
        this.cache = new _cache_js__WEBPACK_IMPORTED_MODULE_4__/* .Cache */ .l(settings.options, settings.warn);
        this.downloads = new _downloads_js__WEBPACK_IMPORTED_MODULE_6__/* .Downloads */ .ok(settings, this.cache);
    }
    async readFile(place) {
        const resource = this.resourceAt(place, 'file');
        return (0,_contents_js__WEBPACK_IMPORTED_MODULE_5__/* .onlyFile */ .n)({ ...resource, files: await resource.fetch(0) });
    }
    /** `set` has its `${name}`s filled in. */
    readSet(set, local, warn) {
        const { places, defaultValues } = set;
        const shape = places.length > 1 ? 'file' : defaultValues ? 'main' : 'folder';
        const resources = places.filter(({ text }) => (0,_config_places_js__WEBPACK_IMPORTED_MODULE_0__/* .isUrl */ .gU)(text)).map((place) => this.resourceAt(place, shape));
        const ownCount = resources.length;
        if (defaultValues && !local.defaults)
            resources.push(this.resourceAt(defaultValues, 'file'));
        return (0,_pins_js__WEBPACK_IMPORTED_MODULE_7__/* .readPinned */ .r)(set, { cache: this.cache, warn }, async (get) => {
            const downloads = await downloadAll(resources, get);
            const own = local.contents ?? (0,_contents_js__WEBPACK_IMPORTED_MODULE_5__/* .remoteContents */ .h)(downloads.slice(0, ownCount), set.engine, warn);
            const named = local.defaults ? [local.defaults] : downloads.slice(ownCount).map(_contents_js__WEBPACK_IMPORTED_MODULE_5__/* .onlyFile */ .n);
            // A remote set's own defaults are among its pinned bytes already.
            const added = named.length > 0 || own.remote ? named : own.defaults;
            const content = named.length > 0 ? { ...own, defaults: named } : own;
            return { content, hash: (0,_cache_js__WEBPACK_IMPORTED_MODULE_4__/* .sha256 */ .s)([...own.pinned, ...added.map(({ bytes }) => bytes)]) };
        });
    }
    /** Throws for a URL that is not valid, or whose host is not allowed. */
    addressOf({ text, at }, shown = (0,_config_places_js__WEBPACK_IMPORTED_MODULE_0__/* .splitLogin */ .sv)(text).bare) {
        const { access, secrets } = this.settings;
        try {
            const address = (0,_address_js__WEBPACK_IMPORTED_MODULE_3__/* .parseAddress */ .or)(text);
            // Hosts come back in lower case, and git quotes a URL with its escapes.
            for (const spelling of [address.url.hostname, address.url.pathname, (0,_address_js__WEBPACK_IMPORTED_MODULE_3__/* .fileNameOf */ .bV)(address)]) {
                if (!address.shown.includes(spelling))
                    secrets.derive([address.shown], [spelling]);
            }
            access.checkAllowed(address.url);
            return address;
        }
        catch (error) {
            throw new _core_problems_js__WEBPACK_IMPORTED_MODULE_1__/* .UserError */ .yo((0,_core_problems_js__WEBPACK_IMPORTED_MODULE_1__/* .problemsOf */ .GW)((0,_downloads_js__WEBPACK_IMPORTED_MODULE_6__/* .fetchError */ .Fd)(shown, error), { at }));
        }
    }
    resource(address, shape, via) {
        const fetch = (maxAgeMs) => (0,_core_problems_js__WEBPACK_IMPORTED_MODULE_1__/* .located */ .t4)(via, () => this.downloads.files(address, shape, maxAgeMs));
        return { address, via, shown: address.shown, key: [...(0,_downloads_js__WEBPACK_IMPORTED_MODULE_6__/* .keyOf */ .TN)(address), shape], fetch };
    }
    resourceAt(place, shape) {
        const address = this.addressOf(place);
        return this.resource(address, (0,_folder_js__WEBPACK_IMPORTED_MODULE_2__/* .hasTemplateExtension */ .IS)((0,_address_js__WEBPACK_IMPORTED_MODULE_3__/* .fileNameOf */ .bV)(address).toLowerCase()) ? 'file' : shape, place.at);
    }
}
async function downloadAll(resources, get) {
    const results = await Promise.allSettled(resources.map(async (each) => ({ ...each, files: await get(each) })));
    (0,_core_problems_js__WEBPACK_IMPORTED_MODULE_1__/* .throwIfAny */ .MI)(results.flatMap((result) => (result.status === 'rejected' ? (0,_core_problems_js__WEBPACK_IMPORTED_MODULE_1__/* .problemsOf */ .GW)(result.reason) : [])));
    return results.flatMap((result) => (result.status === 'fulfilled' ? [result.value] : []));
}


/***/ })

};
