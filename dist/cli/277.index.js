export const id = 277;
export const ids = [277];
export const modules = {

/***/ 9277:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  readChart: () => (/* binding */ readChart)
});

// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(6760);
// EXTERNAL MODULE: ./src/config/places.ts
var places = __webpack_require__(1640);
// EXTERNAL MODULE: ./src/core/bytes.ts
var core_bytes = __webpack_require__(9596);
// EXTERNAL MODULE: ./src/core/problems.ts
var problems = __webpack_require__(8155);
// EXTERNAL MODULE: ./src/sources/folder.ts
var folder = __webpack_require__(5992);
// EXTERNAL MODULE: ./src/sources/remote/pins.ts
var pins = __webpack_require__(829);
// EXTERNAL MODULE: external "node:zlib"
var external_node_zlib_ = __webpack_require__(8522);
// EXTERNAL MODULE: ./node_modules/tar-stream/index.js
var tar_stream = __webpack_require__(6118);
// EXTERNAL MODULE: ./src/core/json.ts
var json = __webpack_require__(6153);
// EXTERNAL MODULE: ./src/core/limits.ts
var limits = __webpack_require__(6419);
// EXTERNAL MODULE: ./src/core/text.ts
var core_text = __webpack_require__(2020);
// EXTERNAL MODULE: ./src/yaml/read.ts + 5 modules
var read = __webpack_require__(7568);
;// CONCATENATED MODULE: ./src/charts/fetch/checks.ts








/** `charts/redis-1.2.0.tgz`, `charts/db/charts/common.tgz` */
const PACKED_SUBCHART = /(?:^|\/)charts\/[^/]+\.tgz$/;
const MAX_ARCHIVE_NESTING = 10;
/** Refuses a chart that would make Helm read other files or hosts. Returns the version in its Chart.yaml. */
async function checkChart(content, name, access) {
    const reader = new ArchiveReader();
    const checkFiles = async (files, within, depth) => {
        if (depth > MAX_ARCHIVE_NESTING)
            throw new problems/* UserError */.yo(`${name} exceeds the limit of ${MAX_ARCHIVE_NESTING} nested archives`);
        for (const { path, bytes } of files) {
            const shown = `${path} in ${within}`;
            if (PACKED_SUBCHART.test(path))
                await checkFiles(await reader.filesOf(bytes, shown), shown, depth + 1);
            else if (path.endsWith('values.schema.json'))
                checkSchema(bytes, shown, access);
        }
    };
    const files = Buffer.isBuffer(content) ? await reader.filesOf(content, name) : content;
    const chartYaml = files.find(({ path }) => path === 'Chart.yaml');
    if (chartYaml === undefined) {
        const isKustomization = files.some(({ path }) => folder/* KUSTOMIZATION_FILES */.Ct.includes(path));
        const hint = isKustomization ? 'For a kustomization, write "engine: kustomize" in place of "helm".' : undefined;
        throw new problems/* UserError */.yo(`${name} is not a chart: it has no Chart.yaml`, { hint });
    }
    await checkFiles(files, name, 0);
    return versionIn(chartYaml.bytes);
}
function versionIn(chartYaml) {
    const at = { file: 'Chart.yaml' };
    // Helm reports a broken Chart.yaml itself, when it renders the chart.
    return (0,problems/* unlessUserError */.ku)(() => (0,read/* readYaml */.gM)((0,core_text/* decodeText */.g7)(chartYaml, at), at).spellingOf(['version']));
}
/** Helm loads whatever a schema refers to, from the network and from the disk. */
function checkSchema(bytes, name, access) {
    const schema = (0,json/* tryParseJson */.Bl)(bytes.toString().replace(/^\ufeff/, ''));
    if (schema === undefined)
        throw new problems/* UserError */.yo(`${name} is not valid JSON`);
    const found = [...referencesIn(schema, new URL('file:///values.schema.json'))];
    const defined = new Set(found.filter(({ isDefinition }) => isDefinition).map(({ url }) => url.href));
    for (const { url } of found.filter((each) => !defined.has(each.url.href))) {
        if (url.protocol === 'file:')
            throw new problems/* UserError */.yo(`${name} refers to the file ${url.pathname}, outside the chart`);
        if (!/^https?:$/.test(url.protocol))
            continue;
        try {
            access.checkAllowed(url);
        }
        catch {
            throw new problems/* UserError */.yo(`${name} refers to ${url.host}, which is not in allowed-hosts`, {
                hint: 'Add it there if you trust it.',
            });
        }
    }
}
/** The documents that a schema refers to, and those that it defines itself. */
function* referencesIn(schema, outer) {
    if (Array.isArray(schema))
        for (const item of schema)
            yield* referencesIn(item, outer);
    if (!(0,json/* isObject */.Gv)(schema))
        return;
    const resolve = (keyword, base) => {
        const text = (0,json/* textAt */.$6)(schema, keyword)?.split('#')[0];
        return text && URL.canParse(text, base.href) ? new URL(text, base) : undefined;
    };
    const base = resolve('$id', outer) ?? outer;
    yield { url: base, isDefinition: true };
    for (const keyword of ['$ref', '$dynamicRef', '$schema']) {
        const url = resolve(keyword, base);
        // Helm has the meta-schemas of json-schema.org built in, and never fetches them.
        if (url !== undefined && url.hostname !== 'json-schema.org')
            yield { url, isDefinition: false };
    }
    for (const value of Object.values(schema))
        yield* referencesIn(value, base);
}
/** `/etc/passwd`, `C:\x`, `shop/../../x` */
const LEAVES_FOLDER = /^[/\\]|^[a-z]:|(?:^|[/\\])\.\.(?:[/\\]|$)/i;
/** Unpacks chart archives in memory. Archives nest, so all that one reader unpacks shares one size limit. */
class ArchiveReader {
    bytesLeft = limits/* LIMITS */.b.outputBytes;
    /** The files of an archive, without the one folder that holds them. `name` is for messages. */
    async filesOf(archive, name) {
        const files = [];
        const entries = (0,tar_stream.extract)();
        entries.end(this.unzip(archive, name));
        try {
            for await (const entry of entries) {
                const { name: path, type } = entry.header;
                const shown = JSON.stringify(path);
                if (LEAVES_FOLDER.test(path))
                    throw new problems/* UserError */.yo(`${name} holds the path ${shown}, which leaves the chart's folder`);
                // Helm would read a link as an empty file, and render the chart without it.
                if (type === 'link' || type === 'symlink') {
                    throw new problems/* UserError */.yo(`${name} holds the link ${shown}, and a chart's archive may hold only files`, {
                        hint: 'Pack the chart with "helm package".',
                    });
                }
                const chunks = [];
                for await (const chunk of entry)
                    chunks.push(chunk);
                if (type !== 'directory')
                    files.push({ path: path.split(/[/\\]/).slice(1).join('/'), bytes: Buffer.concat(chunks) });
            }
        }
        catch (error) {
            throw error instanceof problems/* UserError */.yo ? error : notAnArchive(name);
        }
        return files;
    }
    unzip(archive, name) {
        try {
            const tar = (0,external_node_zlib_.gunzipSync)(archive, { maxOutputLength: Math.max(1, this.bytesLeft) });
            this.bytesLeft -= tar.length;
            return tar;
        }
        catch (error) {
            if (error.code !== 'ERR_BUFFER_TOO_LARGE')
                throw notAnArchive(name);
            throw new problems/* UserError */.yo(`${name} exceeds the limit of ${limits/* LIMITS */.b.outputBytes / limits/* MIB */.D} MiB when it is unpacked`);
        }
    }
}
function notAnArchive(name) {
    return new problems/* UserError */.yo(`${name} is not a chart's archive, or is damaged`, {
        hint: 'An archive is the .tgz file that "helm package" makes. The URL of a repository belongs in "repository".',
    });
}

// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(3024);
;// CONCATENATED MODULE: ./src/charts/fetch/folder.ts






/** `Chart.yaml`, `templates/_helpers.tpl`, `charts/db/values.yaml`: what Helm reads as text. */
const HELM_TEXT = /^(?:charts\/[^/]+\/)*(?:(?:Chart|values)\.yaml|values\.schema\.json|(?:templates|crds)\/.*\.(?:ya?ml|json|tpl|txt))$/;
/** The files of a chart's folder, in byte order, without those that its .helmignore names. */
async function readChartFolder(tree, written) {
    const { disk } = tree;
    const root = tree.realPath(written);
    const ignoreFile = (0,external_node_path_.join)(root, '.helmignore');
    const isIgnored = await ignoreRules(disk.entryType(ignoreFile) ? tree.readInside(root, ignoreFile).bytes.toString() : '');
    const files = [];
    let size = 0;
    const walk = (inner, above) => {
        const folder = (0,external_node_path_.join)(root, inner);
        const real = tree.realPath(folder);
        if (above.includes(real))
            throw new problems/* UserError */.yo(`The symbolic link ${disk.nameOf(folder)} forms a loop`);
        for (const entry of disk.list(folder)) {
            const { name } = entry;
            const path = external_node_path_.posix.join(inner, name);
            const kind = disk.entryType((0,external_node_path_.join)(root, path));
            if (name === '.git' || isIgnored(path, kind === 'folder'))
                continue;
            if (entry.isSymbolicLink() && kind !== undefined)
                tree.checkInside(root, (0,external_node_path_.join)(root, path));
            if (kind === 'folder') {
                walk(path, [...above, real]);
                continue;
            }
            const { bytes } = disk.read((0,external_node_path_.join)(root, path));
            size += bytes.length;
            if (size > limits/* LIMITS */.b.outputBytes)
                throw new problems/* UserError */.yo(`The chart exceeds the limit of ${limits/* LIMITS */.b.outputBytes / limits/* MIB */.D} MiB`);
            files.push({ path, bytes });
        }
    };
    walk('', []);
    if (tree.commitCopy !== undefined)
        files.push(...builtDependencies(root, files));
    return files.sort((a, b) => (0,core_bytes/* compareBytes */.Xo)(a.path, b.path));
}
/**
 * What "helm dependency build" has put into the work tree, and a commit lacks. The commit may use it only if it asks
 * for the very same archives, or a change of a dependency would not show.
 */
function builtDependencies(root, files) {
    const [lock, charts] = [(0,external_node_path_.join)(root, 'Chart.lock'), (0,external_node_path_.join)(root, 'charts')];
    const locked = files.find(({ path }) => path === 'Chart.lock')?.bytes;
    if (locked === undefined || locked.includes('file://') || !(0,external_node_fs_.existsSync)(lock) || !(0,external_node_fs_.existsSync)(charts))
        return [];
    if (!locked.equals((0,external_node_fs_.readFileSync)(lock)) || files.some(({ path }) => /^charts\/[^/]+\.tgz$/.test(path)))
        return [];
    const archives = (0,external_node_fs_.readdirSync)(charts).filter((name) => name.endsWith('.tgz'));
    return archives.map((name) => ({ path: `charts/${name}`, bytes: (0,external_node_fs_.readFileSync)((0,external_node_path_.join)(charts, name)) }));
}
/** Helm reads only UTF-8, and a byte-order mark ends up inside its output. `folder` is for messages. */
function inUtf8(files, folder) {
    return files.map(({ path, bytes }) => {
        return { path, bytes: HELM_TEXT.test(path) ? Buffer.from((0,core_text/* decodeText */.g7)(bytes, { file: `${folder}/${path}` })) : bytes };
    });
}
/** Knows only simple rules. Helm applies .helmignore again, so a rule that is skipped here only costs time. */
async function ignoreRules(text) {
    const lines = text.split('\n').map((line) => line.trim());
    const patterns = lines.some((line) => line.startsWith('!')) ? [] : lines.filter((line) => /^[\w.*?/~-]+$/.test(line));
    if (patterns.length === 0)
        return () => false;
    const { globMatcher } = await Promise.all(/* import() */[__webpack_require__.e(856), __webpack_require__.e(334)]).then(__webpack_require__.bind(__webpack_require__, 3334));
    const rules = patterns.map((pattern) => {
        const glob = pattern.replace(/\/$/, '');
        return { matches: globMatcher(glob.replace(/^\//, '')), isPath: glob.includes('/'), onlyFolders: glob !== pattern };
    });
    return (path, isFolder) => path !== '.helmignore' &&
        rules.some(({ matches, isPath, onlyFolders }) => (isFolder || !onlyFolders) && matches(isPath ? path : external_node_path_.posix.basename(path)));
}

// EXTERNAL MODULE: ./src/sources/remote/access.ts
var access = __webpack_require__(7475);
// EXTERNAL MODULE: ./src/sources/remote/downloads.ts + 1 modules
var downloads = __webpack_require__(6411);
// EXTERNAL MODULE: ./src/sources/remote/http.ts
var http = __webpack_require__(7241);
// EXTERNAL MODULE: ./src/sources/remote/request.ts
var request = __webpack_require__(3344);
;// CONCATENATED MODULE: ./src/charts/fetch/registry.ts








const MANIFEST_TYPE = 'application/vnd.oci.image.manifest.v1+json';
/** Helm before 3.7 wrote the second of these media types. */
const CHART_LAYER_TYPES = ['application/vnd.cncf.helm.chart.content.v1.tar+gzip', 'application/tar+gzip'];
/** `/team/charts/shop`, `/shop:1.2.0`, `/shop@sha256:…` */
const REFERENCE = /^\/([\w.-]+(?:\/[\w.-]+)*)(?::([\w.+-]+))?(?:@(sha256:[\da-f]{64}))?\/?$/;
const MAX_TAG_PAGES = 100;
function isOci(text) {
    return /^oci:\/\//i.test(text);
}
/** Throws for a reference that is not valid, or whose host is not allowed. */
function parseOci(place, remote) {
    const shown = (0,places/* splitLogin */.sv)(place.text).bare;
    // Docker Hub's registry is not at the name that people write.
    const text = place.text
        .replace(/^oci:/i, 'https:')
        .replace(/(?<=^https:\/\/(?:[^/]*@)?)docker\.io\//, 'registry-1.docker.io/');
    const address = remote.addressOf({ ...place, text }, shown);
    const [, name, tag, digest] = REFERENCE.exec(address.url.pathname) ?? [];
    if (address.kind === 'http' && name !== undefined)
        return { address: { ...address, shown }, name, tag, digest };
    throw new problems/* UserError */.yo(`${shown} names no chart in a registry`, { at: place.at, hint: 'Write oci://HOST/PATH/CHART.' });
}
/** One chart in an OCI registry. */
class Registry {
    reference;
    remote;
    root;
    token;
    /** The token service's host, if it differs from the registry's and we had no credentials for it. */
    anonymousTokenHost;
    constructor(reference, remote) {
        this.reference = reference;
        this.remote = remote;
    }
    /** The chart's tags as versions, or undefined if the registry has no such chart. */
    async versions() {
        const tags = [];
        let page = 'tags/list';
        for (let count = 0; page !== undefined; count++) {
            if (count === MAX_TAG_PAGES)
                throw this.error(`its tags exceed the limit of ${MAX_TAG_PAGES} pages`);
            const { files, nextPage } = await this.get(page);
            if (files[0] === undefined)
                return undefined;
            tags.push(...(0,json/* listAt */.gT)(this.parse(files[0].bytes), 'tags'));
            page = nextPage && `tags/list${nextPage.search}`;
        }
        // A tag cannot hold the "+" of a version, so Helm writes "_" in its place.
        return tags.map((tag) => String(tag).replaceAll('_', '+'));
    }
    /** The archive for a version or a manifest's digest, if there is one. */
    async archive(version) {
        const [manifest] = (await this.get(`manifests/${version.replaceAll('+', '_')}`, { accept: MANIFEST_TYPE })).files;
        if (manifest === undefined)
            return undefined;
        if (version.startsWith('sha256:'))
            this.verify(manifest.bytes, version);
        const layers = (0,json/* listAt */.gT)(this.parse(manifest.bytes), 'layers');
        const layer = layers.find((each) => CHART_LAYER_TYPES.includes((0,json/* textAt */.$6)(each, 'mediaType') ?? ''));
        const digest = (0,json/* textAt */.$6)(layer, 'digest') ?? '';
        if (!/^sha256:[\da-f]{64}$/.test(digest))
            throw this.error(`${version} is not a Helm chart`);
        const key = [this.reference.address.url.host, this.reference.name, digest];
        const [blob] = await this.remote.downloads.once({ key }, Infinity, async () => {
            const fetched = await this.get(`blobs/${digest}`, { payload: 'archive' });
            if (fetched.files[0] === undefined)
                throw this.error(`the registry has lost the archive of ${version}`);
            this.verify(fetched.files[0].bytes, digest);
            return fetched;
        });
        return blob?.bytes;
    }
    async get(path, { accept, payload } = {}) {
        const { address, name } = this.reference;
        this.root ??= findRoot(address.url);
        const target = { ...address, url: new URL(`${name}/${path}`, await this.root), payload };
        return this.remote.downloads.fromHttp(target, {
            accept,
            credentials: this.token,
            authorize: (challenge) => this.authorize(challenge, target.url),
            refusalHint: () => this.refusalHint(),
        });
    }
    /** Gets a bearer token from the service that the registry's challenge names. Public charts need one too. */
    async authorize(challenge, asked) {
        const { access, options, secrets } = this.remote.settings;
        const { address, name } = this.reference;
        // Bearer realm="https://example.com/token",service="example.com"
        const parameter = (key) => new RegExp(`[ ,]${key}="([^"]*)"`, 'i').exec(challenge)?.[1];
        const realm = parameter('realm') ?? '';
        if (!/^bearer /i.test(challenge) || !URL.canParse(realm))
            return undefined;
        const url = new URL(realm);
        url.username = url.password = '';
        if (url.protocol !== 'https:' && url.protocol !== asked.protocol)
            throw new problems/* UserError */.yo('its token service does not use HTTPS');
        access.checkAllowed(url);
        const service = parameter('service');
        if (service !== undefined)
            url.searchParams.set('service', service);
        url.searchParams.set('scope', parameter('scope') ?? `repository:${name}:pull`);
        // A registry must not be able to send our credentials elsewhere: a service on another host gets only its own.
        const login = url.host === asked.host ? address.login : undefined;
        if (url.host !== asked.host && Object.keys(access.headersFor(url, login)).length === 0)
            this.anonymousTokenHost = url.host;
        const tokenAddress = { kind: 'http', shown: realm, url, login };
        const response = await (0,http/* fetchHttp */.DA)(tokenAddress, {}, { access, env: options.env }).catch((error) => {
            if (error instanceof http/* AuthError */.lR)
                return undefined;
            throw error;
        });
        const body = response?.files[0] && (0,json/* tryParseJson */.Bl)(response.files[0].bytes.toString());
        const token = (0,json/* textAt */.$6)(body, 'token') ?? (0,json/* textAt */.$6)(body, 'access_token');
        if (token === undefined || !/^[!-~]+$/.test(token))
            return undefined;
        secrets.add(token);
        this.token = { authorization: `Bearer ${token}` };
        return this.token;
    }
    refusalHint() {
        const host = this.anonymousTokenHost ?? this.reference.address.url.host;
        return `Check the chart's name. A private chart needs this line in remote-auth, with credentials that may read it: ${host}=basic USER:TOKEN`;
    }
    parse(bytes) {
        const parsed = (0,json/* tryParseJson */.Bl)(bytes.toString());
        if (parsed === undefined)
            throw this.error('the server is not an OCI registry: its answer is not JSON');
        return parsed;
    }
    verify(bytes, digest) {
        if (`sha256:${(0,core_bytes/* sha256 */.sc)([bytes])}` !== digest)
            throw this.error(`what the registry sent does not have the digest ${digest}`);
    }
    error(cause) {
        return (0,downloads/* fetchError */.Fd)(this.reference.address.shown, new problems/* UserError */.yo(cause));
    }
}
/** The root URL of the registry's API. As with Docker, a registry on this machine may speak plain HTTP. */
async function findRoot(registry) {
    const root = new URL('/v2/', registry);
    if (!(0,access/* isLoopback */.U9)(root))
        return root;
    const failure = await (0,request/* request */.Em)(root, {}).catch((error) => error);
    return failure instanceof request/* HandshakeError */.oR ? new URL(`http://${root.host}/v2/`) : root;
}

// EXTERNAL MODULE: ./src/sources/remote/address.ts
var remote_address = __webpack_require__(985);
// EXTERNAL MODULE: ./src/core/suggest.ts
var suggest = __webpack_require__(2085);
;// CONCATENATED MODULE: ./src/charts/fetch/repository-index.ts





/** `entries:` with the indentation of the line after it. */
const ENTRIES = /^entries: *\r?\n( +)/m;
const MAX_CHARTS_LISTED = 10;
/** The versions of the chart `name`. `file` names the index in messages. */
function versionsInIndex(bytes, name, file) {
    const charts = chartsIn((0,core_text/* decodeText */.g7)(bytes, { file }), name, file);
    if (!(0,json/* isObject */.Gv)(charts))
        throw new problems/* UserError */.yo(`${file} is not the index of a chart repository: it has no "entries"`);
    const entries = (0,json/* listAt */.gT)(charts, name).map((entry) => ({
        version: String((0,json/* dig */.rO)(entry, 'version') ?? ''),
        url: (0,json/* textAt */.$6)(entry, 'urls', 0),
        digest: (0,json/* textAt */.$6)(entry, 'digest'),
    }));
    if (entries.length > 0)
        return entries;
    const names = Object.keys(charts).filter((each) => each !== name);
    const related = names.filter((each) => each.includes(name) || name.includes(each));
    const listed = (related.length > 0 ? related : names).slice(0, MAX_CHARTS_LISTED);
    throw new problems/* UserError */.yo(`The repository has no chart ${JSON.stringify(name)}`, {
        hint: (0,suggest/* didYouMean */.a)(name, names) ?? (listed.length > 0 ? `Its charts include ${listed.join(', ')}.` : undefined),
    });
}
/** The index's `entries`. Charts other than `name` may be left out, or be listed without their versions. */
function chartsIn(text, name, file) {
    try {
        if (text.trimStart().startsWith('{"') || /^\{\s+"/.test(text))
            return (0,json/* dig */.rO)(JSON.parse(text), 'entries');
        return oneChartIn(text, name, file) ?? (0,json/* dig */.rO)((0,json/* toJson */.aB)((0,read/* readYaml */.gM)(text, { file }).value), 'entries');
    }
    catch (error) {
        const [cause] = error instanceof SyntaxError ? [{ message: 'Invalid JSON' }] : (0,problems/* problemsOf */.GW)(error);
        throw new problems/* UserError */.yo(`${file} is not the index of a chart repository. ${cause?.message}`);
    }
}
/** An index can be tens of megabytes. If it is laid out as Helm writes it, only the lines of `name` are parsed. */
function oneChartIn(text, name, file) {
    const [heading, indent] = ENTRIES.exec(text) ?? [];
    if (heading === undefined || indent === undefined)
        return undefined;
    const body = text.slice(text.search(ENTRIES) + heading.length - indent.length);
    const end = body.search(/^[^\s#]/m);
    const section = end < 0 ? body : body.slice(0, end);
    // The line `  ingress-nginx:`
    const keys = [...section.matchAll(new RegExp(`^${indent}["']?(\\w[^\\s:"']*)["']?:`, 'gm'))];
    const index = keys.findIndex(([, key]) => key === name);
    if (index < 0)
        return Object.fromEntries(keys.map(([, key]) => [key, null]));
    const block = section.slice(keys[index]?.index, keys[index + 1]?.index);
    // The block may use an anchor of another chart. The caller then parses the whole index instead.
    const document = (0,problems/* unlessUserError */.ku)(() => (0,read/* readYaml */.gM)(block, { file }));
    if (document === undefined)
        return undefined;
    const { value, spellingOf } = document;
    const versions = value instanceof Map ? value.get(name) : undefined;
    for (const [place, entry] of (Array.isArray(versions) ? versions : []).entries()) {
        // YAML reads an unquoted version 1.10 as the number 1.1.
        if (entry instanceof Map)
            entry.set('version', spellingOf([name, place, 'version']) ?? entry.get('version') ?? null);
    }
    return (0,json/* toJson */.aB)(value);
}

// EXTERNAL MODULE: ./node_modules/semver/index.js
var semver = __webpack_require__(2088);
var semver_default = /*#__PURE__*/__webpack_require__.n(semver);
;// CONCATENATED MODULE: ./src/charts/fetch/versions.ts


/** `4.11.2`, `v1.16.0-rc.1`, `2.1` */
const PLAIN_VERSION = /^v?\d+(?:\.\d+){0,2}(?:[-+][\w.+-]+)?$/;
/** The `0-0` of `>=1.0.0-0` */
const PRERELEASE = /\d-\w/;
const MAX_SUGGESTIONS = 3;
/** Whether `wanted` can only be met by choosing among versions. No version at all means the newest. */
function isRange(wanted) {
    return wanted === undefined || !PLAIN_VERSION.test(wanted);
}
function isFullVersion(wanted) {
    return semver_default().valid(wanted) !== null;
}
/** `v1.2.3` and `1.2.3+build` are both `1.2.3`. */
function isSameVersion(a, b) {
    return a === b || (isFullVersion(a) && isFullVersion(b) && semver_default().eq(a, b));
}
/** The version that equals `wanted`, or else the newest in that range. Prereleases count only if it names one. */
function chooseVersion(wanted, available) {
    if (wanted !== undefined && available.includes(wanted))
        return wanted;
    // Helm also takes a comma for "and".
    const range = (wanted ?? '*').replaceAll(',', ' ');
    if (semver_default().validRange(range) === null) {
        throw new problems/* UserError */.yo(`${JSON.stringify(wanted)} is neither a version nor a range of versions`, {
            hint: 'Write it as 4.11.2, ^4.11 or ">=4.0.0 <5.0.0".',
        });
    }
    const settings = { includePrerelease: PRERELEASE.test(range) };
    return newestFirst(available).find(({ version }) => semver_default().satisfies(version, range, settings))?.text;
}
function noSuchVersion(chart, wanted, available) {
    const nearest = nearestVersions(wanted, available);
    const list = nearest.length === 1 ? 'The nearest version is' : 'The nearest versions are';
    return new problems/* UserError */.yo(`The chart ${chart} has no ${wanted === undefined ? 'release' : `version ${wanted}`}`, {
        hint: nearest.length === 0 ? undefined : `${list} ${nearest.join(', ')}.`,
    });
}
/** The versions to suggest, nearest to `wanted` first: by major version, then minor, then patch. */
function nearestVersions(wanted, available) {
    const target = semver_default().coerce(wanted);
    const parts = ['major', 'minor', 'patch'];
    const distance = (version) => target === null ? 0 : parts.reduce((sum, part) => sum * 1e4 + Math.abs(version[part] - target[part]), 0);
    const sorted = newestFirst(available).sort((a, b) => distance(a.version) - distance(b.version));
    return sorted.slice(0, MAX_SUGGESTIONS).map(({ text }) => text);
}
/** Parses and sorts versions. Texts that are no version, such as a registry's `latest` tag, are dropped. */
function newestFirst(texts) {
    const parsed = texts.flatMap((text) => {
        const version = PLAIN_VERSION.test(text) ? semver_default().coerce(text, { includePrerelease: true }) : null;
        return version === null ? [] : [{ text, version }];
    });
    return parsed.sort((a, b) => semver_default().rcompare(a.version, b.version));
}

;// CONCATENATED MODULE: ./src/charts/fetch/repository.ts








/** The chart as a resource with one file: the archive, whose `path` is the version that was chosen. */
function chartResource(published, remote) {
    const { chart, repository, version } = published;
    const resourceOf = (shown, key, download, login) => {
        const cacheKey = ['chart', ...key, version?.text ?? ''];
        const fetch = (maxAgeMs) => (0,problems/* located */.t4)(chart.at, () => remote.downloads.once({ key: [...cacheKey, String(published.hasHash)], login }, maxAgeMs, async () => ({
            files: [await download(maxAgeMs)],
            fetchedAt: Date.now(),
        })));
        return { shown: version ? `${shown} ${version.text}` : shown, via: chart.at, key: cacheKey, fetch };
    };
    if (repository === undefined || isOci(repository.text)) {
        const place = repository ? { ...repository, text: `${repository.text.replace(/\/+$/, '')}/${chart.text}` } : chart;
        const reference = parseOci(place, remote);
        const { shown, url, login } = reference.address;
        return resourceOf(shown, [url.href], () => fromRegistry(reference, version, remote), login);
    }
    const address = remote.addressOf(repository);
    if (address.kind !== 'http') {
        throw new problems/* UserError */.yo('"repository" must be an https:// or oci:// URL', {
            at: repository.at,
            hint: 'A git:: URL belongs in "chart".',
        });
    }
    const download = (maxAgeMs) => fromIndex({ ...published, repository }, address, remote, maxAgeMs);
    return resourceOf(chart.text, [address.url.href, chart.text], download, address.login);
}
async function fromRegistry(reference, version, remote) {
    const { address, tag, digest } = reference;
    const registry = new Registry(reference, remote);
    const wanted = version?.text ?? tag;
    const exact = digest ?? tag ?? (isFullVersion(wanted) ? wanted : undefined);
    const found = exact && (await registry.archive(exact));
    if (found)
        return { path: wanted ?? '', bytes: found };
    const available = await registry.versions();
    if (available === undefined)
        throw new problems/* UserError */.yo(`The registry has no chart ${address.shown}`);
    return (0,problems/* located */.t4)(version?.at, async () => {
        const chosen = digest === undefined ? chooseVersion(wanted, available) : undefined;
        const bytes = chosen && (await registry.archive(chosen));
        if (!chosen || !bytes)
            throw noSuchVersion(address.shown, digest ?? wanted, available);
        return { path: chosen, bytes };
    });
}
async function fromIndex({ chart, repository, version, hasHash }, address, remote, maxAgeMs) {
    const index = { ...(0,remote_address/* fileInFolder */.Y3)(address, 'index.yaml'), payload: 'index' };
    const [file] = await (0,problems/* located */.t4)(repository.at, () => remote.downloads.files(index, 'file', maxAgeMs));
    const entries = versionsInIndex(file?.bytes ?? Buffer.alloc(0), chart.text, index.shown);
    const entry = await (0,problems/* located */.t4)(version?.at, async () => {
        const available = entries.map((each) => each.version);
        const chosen = chooseVersion(version?.text, available);
        const found = entries.find((each) => each.version === chosen);
        if (found === undefined)
            throw noSuchVersion(chart.text, version?.text, available);
        return found;
    });
    if (entry.url === undefined)
        throw new problems/* UserError */.yo(`${index.shown} has no URL for ${chart.text} ${entry.version}`);
    if (isOci(entry.url)) {
        const reference = parseOci({ text: entry.url, at: chart.at }, remote);
        return fromRegistry(reference, { ...chart, text: entry.version }, remote);
    }
    const archive = archiveAddress(entry.url, index, remote, chart.at);
    const [{ bytes } = { bytes: Buffer.alloc(0) }] = await remote.downloads.files(archive, 'file', maxAgeMs);
    const digest = entry.digest?.replace(/^sha256:/, '').toLowerCase();
    const actual = (0,core_bytes/* sha256 */.sc)([bytes]);
    if (digest && digest !== actual && !hasHash) {
        const message = `${archive.shown} is not what the repository's index describes: its SHA-256 is ${actual}, not ${digest}`;
        const hint = 'If you have reviewed the archive, give its SHA-256 as the "hash" of the set.';
        throw new problems/* UserError */.yo(message, { hint });
    }
    return { path: entry.version, bytes };
}
function archiveAddress(written, index, remote, at) {
    const url = URL.canParse(written, index.url.href) ? new URL(written, index.url) : undefined;
    if (url === undefined || (url.protocol !== 'https:' && url.protocol !== index.url.protocol)) {
        throw (0,downloads/* fetchError */.Fd)((0,places/* splitLogin */.sv)(written).bare, new problems/* UserError */.yo('the index must name it by an HTTPS URL'));
    }
    // A token in the query of the repository's URL is for its archives too.
    if (!URL.canParse(written) && url.host === index.url.host)
        url.search ||= index.url.search;
    // Messages show the URL without its query, which may hold a signature.
    const shown = url.origin + url.pathname;
    const { login } = remote.addressOf({ text: url.href, at }, shown);
    url.username = url.password = '';
    const indexLogin = url.host === index.url.host ? index.login : undefined;
    return { kind: 'http', shown, url, login: login ?? indexLogin, payload: 'archive' };
}

;// CONCATENATED MODULE: ./src/charts/fetch/chart.ts











/** `ingress`, `shop.eu-1` */
const RELEASE_NAME = /^(?=.{1,53}$)[a-z\d](?:[-a-z\d]*[a-z\d])?(?:\.[a-z\d](?:[-a-z\d]*[a-z\d])?)*$/;
/** `kube-system` */
const NAMESPACE = /^[a-z\d](?:[-a-z\d]{0,61}[a-z\d])?$/;
/** Fetches or reads a set's chart. The caller has already filled in each `${name}` of `helm`. */
async function readChart(set, helm, settings, warn) {
    const { chart, version, apiVersions, values } = helm;
    const { remote } = settings;
    const names = namesOf(set, helm);
    const shown = (0,places/* splitLogin */.sv)(chart.text).bare;
    return (0,problems/* located */.t4)(chart.at, async () => {
        const found = await (0,pins/* readPinned */.r)(set, { cache: remote.cache, warn }, (get) => find({ ...settings, set, helm, get }));
        const actual = await checkChart(found.content, shown, remote.settings.access);
        const isChosenByVersion = isPublished(helm) && !hasVersionInUrl(helm);
        if (version && actual && !isChosenByVersion && chooseVersion(version.text, [actual]) === undefined) {
            throw new problems/* UserError */.yo(`The chart ${shown} has the version ${actual}, not ${version.text}`, { at: version.at });
        }
        const content = Buffer.isBuffer(found.content) ? found.content : inUtf8(found.content, found.localFolder ?? shown);
        return { kind: 'chart', at: chart.at, ...found, content, ...names, apiVersions, values };
    });
}
function namesOf(set, helm) {
    const release = helm.release?.text ?? set.name.split('/').at(-1) ?? '';
    if (!RELEASE_NAME.test(release)) {
        throw new problems/* UserError */.yo(`${JSON.stringify(release)} cannot be the name of a release`, {
            at: helm.release?.at ?? set.at,
            hint: 'Give "release" under "helm" up to 53 lower-case letters, digits and "-".',
        });
    }
    const { namespace } = helm;
    if (namespace && !NAMESPACE.test(namespace.text)) {
        throw new problems/* UserError */.yo(`${JSON.stringify(namespace.text)} cannot be the name of a namespace`, {
            at: namespace.at,
            hint: 'Use up to 63 lower-case letters, digits and "-".',
        });
    }
    return { release, namespace: namespace?.text };
}
function isPublished({ chart, repository }) {
    return repository !== undefined || isOci(chart.text);
}
/** `oci://example.com/shop:1.2.0`, `oci://example.com/shop@sha256:…` */
function hasVersionInUrl({ chart }) {
    return /^oci:\/\/[^/]*\/.*:[^/]+$/i.test(chart.text);
}
async function find(search) {
    const { helm, remote, get } = search;
    const { chart, repository } = helm;
    if (repository && (0,places/* isUrl */.gU)(chart.text)) {
        throw new problems/* UserError */.yo('"repository" cannot stand beside a "chart" that is a URL', { at: repository.at });
    }
    if (repository && !(0,places/* isUrl */.gU)(repository.text)) {
        const hint = 'The names that "helm repo add" gives are not known here: "helm repo list" shows their URLs.';
        throw new problems/* UserError */.yo('"repository" must be an https:// or oci:// URL', { at: repository.at, hint });
    }
    if (isPublished(helm))
        return findPublished(search);
    if (!(0,places/* isUrl */.gU)(chart.text))
        return findLocal(chart, search);
    const address = remote.addressOf(chart);
    const whole = address.kind === 'git' ? { ...address, needsAllFiles: true } : { ...address, payload: 'archive' };
    const files = await get(remote.resource(whole, 'file', chart.at));
    return hashed(files[0]?.path === '' ? files[0].bytes : files);
}
async function findPublished({ set, helm, remote, get }) {
    const { version } = helm;
    const isInUrl = hasVersionInUrl(helm);
    const refuseRange = () => {
        const wanted = version ? `the range of versions ${version.text}` : 'a chart without a "version"';
        throw new problems/* UserError */.yo(`"hash" pins one archive, so it cannot go with ${wanted}`, {
            at: (version ?? set.hash)?.at,
            hint: 'Give "version" one exact version, or remove "hash".',
        });
    };
    if ((0,pins/* pinOf */.n)(set) && !isInUrl && isRange(version?.text))
        refuseRange();
    const [file] = await get(chartResource({ ...helm, hasHash: set.hash !== undefined }, remote));
    const { path: chosen, bytes } = file;
    const isExact = isInUrl || (version !== undefined && isSameVersion(chosen, version.text));
    // Only the repository can tell whether 2.1 is a version or stands for 2.1.x.
    if ((0,pins/* pinOf */.n)(set) && !isExact)
        refuseRange();
    return { ...hashed(bytes), alsoNeeds: isExact ? undefined : `"version: ${chosen}" under "helm"` };
}
async function findLocal(chart, { tree, folder }) {
    const { disk } = tree;
    const path = (0,external_node_path_.resolve)(folder, (0,places/* withSlashes */.sq)(chart.text));
    const kind = disk.entryType(path);
    if (kind === 'file')
        return hashed(disk.read(path).bytes);
    if (kind === 'folder')
        return hashed(await readChartFolder(tree, path), disk.nameOf(path));
    const [problem] = disk.missing(path, 'chart').problems;
    const hint = problem?.hint ?? 'For a chart from a repository, give its name in "chart" and the URL in "repository".';
    throw new problems/* UserError */.yo(`No such chart folder or archive: ${disk.nameOf(path)}`, { hint });
}
function hashed(content, localFolder) {
    return {
        content: { content, localFolder },
        hash: (0,core_bytes/* sha256 */.sc)(Buffer.isBuffer(content) ? [content] : content.flatMap(folder/* pinnedBytes */._F)),
    };
}


/***/ })

};
