export const id = 518;
export const ids = [518];
export const modules = {

/***/ 3639:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   J: () => (/* binding */ withTempFolder),
/* harmony export */   c: () => (/* binding */ onExit)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(6760);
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

/***/ 9978:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   R: () => (/* binding */ runProcess)
/* harmony export */ });
/* harmony import */ var node_child_process__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(1421);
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

/***/ 8022:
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
/* harmony import */ var _core_problems_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(8155);
/* harmony import */ var _core_process_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(9978);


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


/***/ }),

/***/ 7518:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  Remote: () => (/* binding */ Remote)
});

// EXTERNAL MODULE: ./src/config/places.ts
var config_places = __webpack_require__(1640);
// EXTERNAL MODULE: ./src/core/problems.ts
var problems = __webpack_require__(8155);
// EXTERNAL MODULE: ./src/sources/folder.ts
var folder = __webpack_require__(5992);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(6760);
// EXTERNAL MODULE: external "node:querystring"
var external_node_querystring_ = __webpack_require__(1792);
// EXTERNAL MODULE: external "node:url"
var external_node_url_ = __webpack_require__(3136);
;// CONCATENATED MODULE: ./src/sources/remote/address.ts





const GIT_FORM = 'Write git::URL//FOLDER?ref=REF, with an https, http, ssh, git or file URL.';
const USER = '(?:\\w[\\w.~+-]*@)?';
const HOSTNAME = '(?:\\w[\\w.-]*|\\[[\\da-f:]+\\])';
// Strict, so that git and ssh see the host that we checked, and no part can be read as a flag or a helper's name.
const GIT_URL = new RegExp(`^(?:(?:ssh|git)://${USER}${HOSTNAME}(?::\\d+)?|file://)/[^\\s-]`, 'i');
const SCP_LIKE = new RegExp(`^${USER}(${HOSTNAME}):(?!//)[\\w~./]`, 'i');
const REF = /^[\p{L}\p{N}_@][\p{L}\p{N}_./@+=,#-]*$/u;
function parseAddress(text) {
    const { bare, login } = (0,config_places/* splitLogin */.sv)(text);
    const decoded = login === undefined ? undefined : (0,external_node_querystring_.unescape)(login);
    if (/[\0-\x1f\x7f]/.test(bare))
        throw new problems/* UserError */.yo('the URL holds a line break or another control character');
    if (/^git::/i.test(bare))
        return parseGit(bare, decoded);
    if (!/^https?:/i.test(bare)) {
        throw new problems/* UserError */.yo('only https://, http:// and git:: URLs are read', { hint: `For a repository: ${GIT_FORM}` });
    }
    return { kind: 'http', shown: bare, url: parseUrl(bare), login: decoded };
}
/** The last part of the URL's path. */
function fileNameOf(address) {
    return external_node_path_.posix.basename(address.kind === 'git' ? address.path : (0,external_node_querystring_.unescape)(address.url.pathname));
}
function fileInFolder(folder, name) {
    const url = new URL(folder.url);
    url.pathname = `${url.pathname.replace(/\/+$/, '')}/${name}`;
    return { ...folder, url, shown: (0,config_places/* joinPlace */.sr)(folder.shown, name) };
}
function parseUrl(text) {
    const url = URL.canParse(text) ? new URL(text) : undefined;
    // A login that is still there was hidden by odd slashes.
    if (url === undefined || (url.username !== '' && url.protocol !== 'ssh:'))
        throw new problems/* UserError */.yo('it is not a valid URL');
    url.hash = '';
    return url;
}
function parseGit(shown, login) {
    const [, source = '', query] = /^git::([^?]*)(?:\?(.*))?$/i.exec(shown) ?? [];
    const [, written = '', folder = ''] = /^((?:[^/]*:\/\/)?.+?)(?:\/\/(.*))?$/.exec(source) ?? [];
    const path = external_node_path_.posix.normalize(folder).replace(/^\.?\/|^\.$|\/$/g, '');
    if (path === '..' || path.startsWith('../'))
        throw new problems/* UserError */.yo('the folder lies outside the repository');
    const common = { kind: 'git', shown, path, ref: parseRef(query) };
    if (/^https?:\/\//i.test(written)) {
        const url = parseUrl(written);
        return { ...common, url, repository: url.href, login };
    }
    // For ssh, the user is part of the address and no secret.
    const repository = login === undefined ? written : written.replace('://', () => `://${login.split(':')[0]}@`);
    if (GIT_URL.test(repository))
        return { ...common, url: parseUrl(repository), repository };
    if ((0,config_places/* isAbsolutePath */.Z1)(written))
        return { ...common, url: (0,external_node_url_.pathToFileURL)(written), repository };
    const [, host] = SCP_LIKE.exec(written) ?? [];
    if (host !== undefined)
        return { ...common, url: parseUrl(`ssh://${host}`), repository };
    if (/(?:^|[/@:])-/.test(repository))
        throw new problems/* UserError */.yo('the git URL looks like a flag', { hint: GIT_FORM });
    throw new problems/* UserError */.yo('the git URL is not valid, or names a helper transport, which is not allowed', { hint: GIT_FORM });
}
function parseRef(query) {
    if (query === undefined)
        return 'HEAD';
    const [, written] = /^ref=([^&]*)$/.exec(query) ?? [];
    if (written === undefined)
        throw new problems/* UserError */.yo('a git URL takes only "?ref="', { hint: GIT_FORM });
    const ref = (0,external_node_querystring_.unescape)(written);
    if (REF.test(ref) && !ref.includes('..'))
        return ref;
    const fault = ref.startsWith('-') ? 'looks like a flag' : 'is not the name of a branch, tag or commit';
    throw new problems/* UserError */.yo(`the ref ${JSON.stringify(written)} ${fault}`);
}

// EXTERNAL MODULE: external "node:crypto"
var external_node_crypto_ = __webpack_require__(7598);
// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(3024);
;// CONCATENATED MODULE: ./src/sources/remote/cache.ts



const FORMAT = 'v1';
const CHECKSUM_LENGTH = 64;
function sha256(parts) {
    const hash = (0,external_node_crypto_.createHash)('sha256');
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
        const parent = env.XDG_CACHE_HOME || env.LOCALAPPDATA || (env.HOME && (0,external_node_path_.join)(env.HOME, '.cache'));
        const root = cacheDir ?? (parent && (0,external_node_path_.join)(parent, 'kontemplate'));
        this.folder = root ? (0,external_node_path_.resolve)(workspace, root, FORMAT) : undefined;
    }
    /** Nothing for an entry that is absent or damaged. */
    read(key) {
        if (this.folder === undefined)
            return undefined;
        const name = nameOf(key);
        try {
            const stored = (0,external_node_fs_.readFileSync)((0,external_node_path_.join)(this.folder, name));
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
        const path = (0,external_node_path_.join)(this.folder, name);
        // Renamed into place, so that a run beside us never reads half of it.
        const draft = `${path}.${(0,external_node_crypto_.randomUUID)()}.tmp`;
        try {
            (0,external_node_fs_.mkdirSync)(this.folder, { recursive: true, mode: 0o700 });
            try {
                (0,external_node_fs_.writeFileSync)(draft, Buffer.concat([Buffer.from(`${sha256([name, content])}\n`), content]), { mode: 0o600 });
                (0,external_node_fs_.renameSync)(draft, path);
            }
            finally {
                (0,external_node_fs_.rmSync)(draft, { force: true });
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

// EXTERNAL MODULE: ./src/core/suggest.ts
var suggest = __webpack_require__(2085);
// EXTERNAL MODULE: ./src/sources/model.ts
var model = __webpack_require__(5327);
;// CONCATENATED MODULE: ./src/sources/remote/contents.ts







function sourceFile({ address, via }, { path, bytes }) {
    return { name: external_node_path_.posix.basename(path) || fileNameOf(address), at: { file: (0,config_places/* joinPlace */.sr)(address.shown, path), via }, bytes };
}
function onlyFile(download) {
    const [file] = download.files;
    if (file?.path === '')
        return sourceFile(download, file);
    throw new problems/* UserError */.yo(`${download.address.shown} is a folder, where a file is needed`, { at: download.via });
}
/** Reads the downloads of one location as one folder. Nothing else is within its templates' reach. */
function remoteContents(downloads, warn) {
    const all = downloads.flatMap((download) => download.files.map((file) => {
        const source = sourceFile(download, file);
        return { path: file.path || source.name, source, fromGit: download.address.kind === 'git' };
    }));
    const topLevel = all.filter(({ path }) => !path.includes('/')).map(({ source }) => source);
    const { templates, defaults } = (0,folder/* sortFiles */.w9)(topLevel, ({ at }) => at, warn);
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
            return [Buffer.from(`${path}\0${bytes.length}\0`), bytes];
        return folder/* DEFAULT_FILES */.Yc.includes(path) ? [] : [bytes];
    });
    const pinnedDefaults = all.filter(({ path, fromGit }) => !fromGit && folder/* DEFAULT_FILES */.Yc.includes(path));
    pinned.push(...pinnedDefaults.map(({ source }) => source.bytes));
    return { templates, defaults, pinned, remote: true, readFile };
}

// EXTERNAL MODULE: external "node:http"
var external_node_http_ = __webpack_require__(7067);
// EXTERNAL MODULE: ./src/sources/remote/access.ts
var access = __webpack_require__(7475);
// EXTERNAL MODULE: external "node:net"
var external_node_net_ = __webpack_require__(7030);
;// CONCATENATED MODULE: ./src/sources/remote/proxy.ts



/** The proxy for a URL, by the variables that curl and git follow. */
function proxyFor(url, env) {
    const read = (name) => (env[name] || env[name.toUpperCase()])?.trim() || undefined;
    const name = [`${url.protocol.slice(0, -1)}_proxy`, 'all_proxy'].find(read);
    const exempt = (read('no_proxy') ?? '').toLowerCase().split(/[\s,]+/);
    if (name === undefined || exempt.some((pattern) => exempts(pattern, url)))
        return undefined;
    const text = (read(name) ?? '').replace(/^(?!\w+:\/\/)/, 'http://');
    if (/^https?:/i.test(text) && URL.canParse(text))
        return new URL(text);
    // Not quoted: it may hold a password.
    throw new problems/* UserError */.yo(`${name.toUpperCase()} is not an http:// or https:// URL`);
}
function exempts(pattern, url) {
    const { name, port } = (0,access/* hostOf */.w4)(url);
    const host = name.replace(/^\[|\]$/g, '');
    if (pattern === '*' || pattern === host)
        return true;
    const [, network = '', bits] = /^(.+)\/(\d{1,3})$/.exec(pattern) ?? [];
    if (bits !== undefined)
        return inNetwork(host, network, Number(bits));
    const [, domain, onlyPort] = /^\*?\.?(.+?)(?::(\d+))?$/.exec(pattern) ?? [];
    return (name === domain || name.endsWith(`.${domain}`)) && (onlyPort === undefined || Number(onlyPort) === port);
}
function inNetwork(host, network, bits) {
    const version = (0,external_node_net_.isIP)(network);
    if (version === 0 || version !== (0,external_node_net_.isIP)(host) || bits > (version === 4 ? 32 : 128))
        return false;
    const family = version === 4 ? 'ipv4' : 'ipv6';
    const list = new external_node_net_.BlockList();
    list.addSubnet(network, bits, family);
    return list.check(host, family);
}

// EXTERNAL MODULE: external "node:https"
var external_node_https_ = __webpack_require__(4708);
// EXTERNAL MODULE: external "node:zlib"
var external_node_zlib_ = __webpack_require__(8522);
// EXTERNAL MODULE: ./node_modules/http-proxy-agent/dist/index.js
var dist = __webpack_require__(1970);
// EXTERNAL MODULE: ./node_modules/https-proxy-agent/dist/index.js
var https_proxy_agent_dist = __webpack_require__(3669);
// EXTERNAL MODULE: ./src/core/limits.ts
var limits = __webpack_require__(6419);
// EXTERNAL MODULE: ./src/sources/disk.ts
var disk = __webpack_require__(1497);
// EXTERNAL MODULE: external "node:timers/promises"
var promises_ = __webpack_require__(8500);
;// CONCATENATED MODULE: ./src/sources/remote/retry.ts


const PAUSES_MS = [250, 1000];
const LONGEST_PAUSE_MS = 10_000;
/** A fault that may be gone at the next try. */
class PassingError extends problems/* UserError */.yo {
    retryAfterMs;
    constructor(message, retryAfterMs = 0) {
        super(message);
        this.retryAfterMs = retryAfterMs;
    }
}
async function withRetries(attempt) {
    for (const pause of PAUSES_MS) {
        try {
            return await attempt();
        }
        catch (error) {
            if (!(error instanceof PassingError) || error.retryAfterMs > LONGEST_PAUSE_MS)
                throw error;
            await (0,promises_.setTimeout)(Math.max(pause, error.retryAfterMs));
        }
    }
    return attempt();
}

;// CONCATENATED MODULE: ./src/sources/remote/request.ts









const SILENCE_SECONDS = 15;
const REQUEST_SECONDS = 30;
const BAD_CERTIFICATE = /CERT|SELF_SIGNED|UNABLE_TO_(?:VERIFY|GET)/;
const DROPPED = 'the connection was closed, and the answer cut short';
const PASSING = {
    ECONNRESET: DROPPED,
    EPIPE: DROPPED,
    ECONNREFUSED: 'the connection was refused',
    ETIMEDOUT: 'the connection timed out',
    EAI_AGAIN: 'the host name could not be looked up',
};
const LASTING = {
    ENOTFOUND: 'the host name is unknown',
    EPROTO: 'the TLS handshake failed',
    Z_DATA_ERROR: 'the compressed answer is damaged',
    Z_BUF_ERROR: 'the compressed answer is cut short',
};
/** One GET, bounded in time and size. */
async function request(url, headers, proxy) {
    const control = new AbortController();
    const { signal } = control;
    const giveUp = (seconds, cause) => setTimeout(() => control.abort(new problems/* UserError */.yo(`timed out: ${cause} ${seconds} s`)), seconds * 1000);
    const silence = giveUp(SILENCE_SECONDS, 'the server sent nothing for');
    const deadline = giveUp(REQUEST_SECONDS, 'the answer did not end within the limit of');
    try {
        const response = await send(url, { headers, proxy, signal });
        const status = response.statusCode ?? 0;
        const body = status === 200 ? await readBody(response, () => silence.refresh()) : Buffer.alloc(0);
        // A body that ends with its connection looks whole even when we cut it.
        signal.throwIfAborted();
        response.destroy();
        return { status, headers: response.headers, body };
    }
    catch (error) {
        throw signal.aborted ? signal.reason : explain(error, proxy);
    }
    finally {
        clearTimeout(silence);
        clearTimeout(deadline);
    }
}
function send(url, given) {
    const { headers, proxy, signal } = given;
    const [get, Agent] = url.protocol === 'https:' ? [external_node_https_.get, https_proxy_agent_dist.HttpsProxyAgent] : [external_node_http_.get, dist.HttpProxyAgent];
    // The signal also ends a tunnel that never opens, which the request cannot reach.
    const agent = proxy && new Agent(proxy, { signal });
    return new Promise((resolve, reject) => {
        const sent = get(url, { agent, signal, headers: { 'user-agent': 'kontemplate', ...headers } }, resolve);
        sent.on('error', reject);
        // The agent would pass the proxy's refusal off as the server's answer.
        sent.on('proxyConnect', ({ statusCode }) => {
            if (statusCode !== 200)
                reject(new problems/* UserError */.yo(`the proxy ${proxy?.host} answered ${statusCode}`));
        });
    });
}
async function readBody(response, onProgress) {
    const chunks = [];
    let size = 0;
    for await (const chunk of response) {
        onProgress();
        size += chunk.length;
        if (Math.max(size, Number(response.headers['content-length'] ?? 0)) > limits/* LIMITS */.b.fileBytes)
            throw (0,disk/* tooLarge */.g$)('the answer');
        chunks.push(chunk);
    }
    const body = Buffer.concat(chunks);
    // Object stores send what was uploaded compressed that way, asked or not.
    return response.headers['content-encoding'] === 'gzip'
        ? (0,external_node_zlib_.gunzipSync)(body, { maxOutputLength: limits/* LIMITS */.b.fileBytes })
        : body;
}
function explain(error, proxy) {
    if (error instanceof problems/* UserError */.yo)
        return error;
    const { code, message } = error;
    const cause = code ?? message;
    if (cause === 'ERR_BUFFER_TOO_LARGE')
        return (0,disk/* tooLarge */.g$)('the answer');
    if (BAD_CERTIFICATE.test(cause)) {
        const hint = "For a private authority, name its certificate's file in NODE_EXTRA_CA_CERTS.";
        return new problems/* UserError */.yo(`the server's certificate is not trusted (${cause})`, { hint });
    }
    const through = proxy ? ` (through the proxy ${proxy.host})` : '';
    if (cause in PASSING)
        return new PassingError(`${PASSING[cause]}${through}`);
    return new problems/* UserError */.yo(`${LASTING[cause] ?? `the request failed with ${cause}`}${through}`);
}

;// CONCATENATED MODULE: ./src/sources/remote/http.ts







const MOST_REDIRECTS = 10;
const REDIRECTS = [301, 302, 303, 307, 308];
const ABSENT = [404, 410];
const HTML = /^\s*(?:<\?xml[^>]*>\s*)?<(?:!--|!doctype\s+html|html|head|body)/i;
const HTML_FILE = /\.(?:x?html?|xml|svg|md)$/i;
/** Fetches one file, or learns that `cached` still holds. An entry with no file means that the server has none. */
async function fetchHttp(address, cached, { access, env }) {
    let { url } = address;
    let credentials = access.headersFor(url, address.login);
    for (let redirects = 0; redirects <= MOST_REDIRECTS; redirects++) {
        const target = sha256([url.href]);
        const validators = cached?.validators?.target === target ? cached.validators : undefined;
        const conditions = {
            ...(validators?.etag && { 'if-none-match': validators.etag }),
            ...(validators?.lastModified && { 'if-modified-since': validators.lastModified }),
        };
        const hasCredentials = Object.keys(credentials).length > 0;
        // Plain HTTP carries credentials only to loopback, and a proxy would read them.
        const proxy = hasCredentials && url.protocol === 'http:' ? undefined : proxyFor(url, env);
        const answer = await request(url, { ...conditions, ...credentials }, proxy);
        const { status, headers, body } = answer;
        const fetchedAt = Date.now();
        if (status === 304 && cached && Object.keys(conditions).length > 0)
            return { ...cached, fetchedAt };
        if (ABSENT.includes(status))
            return { files: [], fetchedAt };
        if (status === 200) {
            refuseHtml(answer, address);
            const { etag, 'last-modified': lastModified } = headers;
            return { files: [{ path: '', bytes: body }], fetchedAt, validators: { target, etag, lastModified } };
        }
        if (!REDIRECTS.includes(status))
            throw statusError(answer, authHint(url, address.url, hasCredentials));
        const next = redirectTarget(url, headers.location);
        access.checkAllowed(next);
        if (next.host !== url.host)
            credentials = {};
        url = next;
    }
    throw new problems/* UserError */.yo(`the redirects form a loop, or exceed the limit of ${MOST_REDIRECTS}`);
}
function redirectTarget(from, location) {
    const next = location !== undefined && URL.canParse(location, from.href) ? new URL(location, from) : undefined;
    if (next === undefined || !/^https?:$/.test(next.protocol))
        throw new problems/* UserError */.yo('it redirects to no HTTP or HTTPS URL');
    if (from.protocol === 'https:' && next.protocol === 'http:') {
        throw new problems/* UserError */.yo('it redirects from HTTPS to plain HTTP, which is not followed');
    }
    next.username = next.password = next.hash = '';
    return next;
}
function statusError({ status, headers }, authHint) {
    const message = `the server answered ${status} ${external_node_http_.STATUS_CODES[status] ?? ''}`.trimEnd();
    if (status === 401 || status === 403)
        return new problems/* UserError */.yo(message, { hint: authHint });
    if (status === 407)
        return new problems/* UserError */.yo(message, { hint: 'Put USER:PASSWORD@ into the URL of the proxy variable.' });
    const isPassing = status === 408 || status === 429 || status >= 500;
    return isPassing ? new PassingError(message, (Number(headers['retry-after']) || 0) * 1000) : new problems/* UserError */.yo(message);
}
/** What to do when `url` refuses us. `first` is the URL before any redirect. */
function authHint(url, first, hasCredentials) {
    if (hasCredentials)
        return `The credentials for ${url.host} were refused: check remote-auth, or those in the URL.`;
    if (url.host !== first.host)
        return `It redirects to ${url.host}, and remote-auth follows no redirect: use that URL.`;
    if (url.protocol === 'http:' && !(0,access/* isLoopback */.U9)(url))
        return 'remote-auth is never sent over plain HTTP: use https://.';
    return `Add a line to remote-auth (KONTEMPLATE_REMOTE_AUTH on the command line): ${url.host}=Authorization: Bearer TOKEN`;
}
/** Some servers call every file text/html, so the type alone proves nothing. */
function refuseHtml({ headers, body }, address) {
    const start = body.toString('utf8', 0, 1024);
    const isHtml = HTML.test(start) || (/^text\/html/i.test(headers['content-type'] ?? '') && /^\s*</.test(start));
    if (!isHtml || HTML_FILE.test(address.url.pathname))
        return;
    const hint = rawUrlHint(address.shown) ?? 'Use the URL of the raw file. If this is a login page, set remote-auth.';
    throw new problems/* UserError */.yo('the server sent an HTML page, not YAML', { hint });
}
/** For the address of a code host's page about a file or a folder. */
function rawUrlHint(shown) {
    const [, site, project, path] = /^(https?:\/\/[^/]+)\/([^/]+\/[^/]+|.+\/-)\/(?:blob|tree)\/([^?#]+)/i.exec(shown) ?? [];
    if (site === undefined)
        return undefined;
    const isGithub = /\/\/(?:www\.)?github\.com$/i.test(site);
    return `Use the raw URL: ${isGithub ? `https://raw.githubusercontent.com/${project}` : `${site}/${project}/raw`}/${path}`;
}

// EXTERNAL MODULE: external "node:fs/promises"
var external_node_fs_promises_ = __webpack_require__(1455);
// EXTERNAL MODULE: ./src/core/bytes.ts
var bytes = __webpack_require__(9596);
// EXTERNAL MODULE: ./src/core/cleanup.ts
var cleanup = __webpack_require__(3639);
// EXTERNAL MODULE: ./src/sources/git.ts
var git = __webpack_require__(8022);
;// CONCATENATED MODULE: ./src/sources/remote/repository.ts













const FETCH_SECONDS = 120;
/** The hash is of the bytes in the commit, whatever the repository's attributes or this machine's settings say. */
const RAW_ATTRIBUTES = '* -text -ident -filter -working-tree-encoding\n';
/** A user's `insteadOf` may swap https and ssh. Nothing may lead from either to plain HTTP, a file or a helper. */
const SAFE_PROTOCOLS = 'https:ssh';
const UNKNOWN_REF = /couldn't find remote ref|not our ref|unadvertised object|no such remote ref/i;
const REFUSED = /could not read (?:Username|Password)|Authentication failed|error: 40[13]/i;
const repository_PASSING = /error: (?:429|5\d\d)|Connection reset|early EOF|Empty reply/i;
/** Lends `use` a way to read folders of the commit at `address`, which is fetched once into a temporary repository. */
function withRepository(address, { options, access }, use) {
    return (0,cleanup/* withTempFolder */.J)(options.tempDir, async (folder) => {
        const headers = Object.entries(access.headersFor(address.url, address.login));
        const settings = { cwd: folder, env: remoteEnvironment(address, { headers, access, env: options.env }) };
        await (0,git/* git */.$Y)(['init', '--quiet', '--template=', '.'], settings);
        await (0,external_node_fs_promises_.mkdir)((0,external_node_path_.join)(folder, '.git/info'), { recursive: true });
        await (0,external_node_fs_promises_.writeFile)((0,external_node_path_.join)(folder, '.git/info/attributes'), RAW_ATTRIBUTES);
        const commit = await fetchCommit(address, settings, headers.length > 0);
        await (0,git/* git */.$Y)(['read-tree', commit], settings);
        return use((path) => readPath(path, commit, settings));
    });
}
function remoteEnvironment({ url }, { headers, access, env }) {
    const scope = `http.${url.origin}/`;
    const settings = [
        ['core.symlinks', 'false'],
        ['http.lowSpeedLimit', '1'],
        ['http.lowSpeedTime', String(SILENCE_SECONDS)],
        // git would take our headers along to wherever it is sent, and we could not check that host.
        ['http.followRedirects', headers.length > 0 || access.limitsHosts ? 'false' : 'initial'],
    ];
    if (headers.length > 0) {
        // The empty value drops a header from the user's own settings: servers refuse two.
        settings.push([`${scope}.extraHeader`, '']);
        for (const [name, value] of headers)
            settings.push([`${scope}.extraHeader`, `${name}: ${value}`]);
        if (url.protocol === 'http:')
            settings.push([`${scope}.proxy`, '']);
    }
    return { ...(0,git/* gitEnvironment */._K)(env, settings), GIT_ALLOW_PROTOCOL: `${url.protocol}${SAFE_PROTOCOLS}` };
}
async function fetchCommit(address, settings, hasCredentials) {
    const { repository, ref } = address;
    const fetch = (flags, refspecs) => (0,git/* tryGit */.Ii)(['fetch', '--quiet', '--no-tags', '--no-recurse-submodules', ...flags, '--', repository, ...refspecs], {
        ...settings,
        timeoutMs: FETCH_SECONDS * 1000,
    });
    let result = await fetch(['--depth=1'], [ref]);
    // Plain file servers cannot cut history.
    if (/dumb http/i.test(result.stderr))
        result = await fetch([], [ref]);
    let revision = 'FETCH_HEAD';
    // No server hands out a commit by a short id, and some not by a whole one.
    if (UNKNOWN_REF.test(result.stderr) && /^[\da-f]{7,64}$/i.test(ref)) {
        result = await fetch([], ['+refs/heads/*:refs/remotes/origin/*', '+refs/tags/*:refs/tags/*']);
        revision = ref;
    }
    const { status, stderr, timedOut } = result;
    if (timedOut)
        throw new problems/* UserError */.yo(`timed out: git did not finish within the limit of ${FETCH_SECONDS} s`);
    if (status !== 0 && !UNKNOWN_REF.test(stderr))
        throw fetchError(stderr, address, hasCredentials);
    const commit = status === 0 ? await (0,git/* findCommit */.fq)(revision, settings) : undefined;
    if (commit === undefined)
        throw new problems/* UserError */.yo(`the repository has no branch, tag or commit "${ref}"`);
    return commit;
}
function fetchError(stderr, { url }, hasCredentials) {
    if (REFUSED.test(stderr)) {
        const hint = authHint(url, url, hasCredentials).replace('Authorization: Bearer TOKEN', 'basic USER:TOKEN');
        return new problems/* UserError */.yo(`the server refused access (${/error: 403/.test(stderr) ? 403 : 401})`, { hint });
    }
    const message = `git fetch failed: ${(0,git/* complaintOf */.Nx)(stderr)}`;
    if (/error: 30\d/.test(stderr)) {
        return new problems/* UserError */.yo(message, {
            hint: 'With remote-auth or allowed-hosts git follows no redirect: use the final URL.',
        });
    }
    if (/certificate/i.test(stderr)) {
        return new problems/* UserError */.yo(message, { hint: "For a private authority, name its certificate's file in GIT_SSL_CAINFO." });
    }
    return repository_PASSING.test(stderr) ? new PassingError(message) : new problems/* UserError */.yo(message);
}
/** The files at and below `path`, in byte order. */
async function readPath(path, commit, settings) {
    const listing = await (0,git/* git */.$Y)(['ls-tree', '-r', '-l', '-z', commit, '--', path || '.'], settings);
    const entries = (0,git/* parseEntries */.Km)(listing).filter(({ mode }) => mode !== git/* MODES */.FN.submodule);
    if (entries.length === 0)
        throw new problems/* UserError */.yo(`the commit has no folder or file "${path}"`);
    checkSizes(entries);
    const input = entries.map((entry) => `${entry.path}\0`).join('');
    await (0,git/* git */.$Y)(['checkout-index', '--force', '-z', '--stdin'], { ...settings, input });
    const byPath = new Map(entries.map((entry) => [entry.path, entry]));
    const read = (entry) => (0,external_node_fs_.readFileSync)((0,external_node_path_.join)(settings.cwd, entry.path));
    // A link was written as a file that holds its target. It is followed only to the set's own files.
    const follow = (start) => {
        let entry = start;
        for (let hops = 0; entry?.mode === git/* MODES */.FN.link && hops < limits/* LIMITS */.b.depth; hops++) {
            const target = read(entry).toString();
            entry = target.startsWith('/') ? undefined : byPath.get(external_node_path_.posix.join(external_node_path_.posix.dirname(entry.path), target));
        }
        return entry?.mode === git/* MODES */.FN.link ? undefined : entry;
    };
    const found = entries.flatMap((entry) => {
        const inner = entry.path.slice(path === '' ? 0 : path.length + 1);
        const target = follow(entry);
        if (target !== undefined)
            return [{ inner, target }];
        if (inner !== '' && (inner.includes('/') || !(0,folder/* hasTemplateExtension */.IS)(inner)))
            return [];
        throw new problems/* UserError */.yo(`${entry.path} is a symbolic link that leads to no file of the set`);
    });
    checkSizes(found.map(({ target }) => target));
    const files = found.map(({ inner, target }) => ({ path: inner, bytes: read(target) }));
    return files.sort((a, b) => (0,bytes/* compareBytes */.Xo)(a.path, b.path));
}
function checkSizes(entries) {
    const large = entries.find(({ size }) => size > limits/* LIMITS */.b.fileBytes);
    if (large !== undefined)
        throw (0,disk/* tooLarge */.g$)(large.path);
    if (entries.reduce((total, { size }) => total + size, 0) > limits/* LIMITS */.b.outputBytes) {
        throw new problems/* UserError */.yo(`the folder exceeds the limit of ${limits/* LIMITS */.b.outputBytes / limits/* MIB */.D} MiB`);
    }
}

;// CONCATENATED MODULE: ./src/sources/remote/downloads.ts





const REQUESTS_AT_ONCE = 16;
const FETCHES_AT_ONCE = 4;
const MAIN_FILES = ['main.yaml', 'main.json'];
const FOLDER_DEFAULTS = ['default.yaml', 'default.json'];
const PRIVATE_HINT = 'Check the URL. Some hosts also answer 404 for a private file without remote-auth.';
/** Tells addresses apart in the cache. It holds no login. */
function keyOf(address) {
    return address.kind === 'http' ? [address.url.href] : [address.repository, address.ref, address.path];
}
/** Puts the URL in front of each cause. */
function downloads_fetchError(shown, error) {
    return new problems/* UserError */.yo((0,problems/* problemsOf */.GW)(error).map((each) => ({ ...each, message: `Cannot fetch ${shown}: ${each.message}` })));
}
/** Fetches each address once in a run, a few at a time, through the cache. */
class Downloads {
    settings;
    cache;
    started = new Map();
    requests = new Gate(REQUESTS_AT_ONCE);
    fetches = new Gate(FETCHES_AT_ONCE);
    gitBatches = new Map();
    constructor(settings, cache) {
        this.settings = settings;
        this.cache = cache;
    }
    async files(address, shape, maxAgeMs) {
        if (address.kind === 'git' || shape === 'file') {
            const files = await this.entry(address, maxAgeMs);
            if (files.length > 0)
                return files;
            throw notFound(address.shown, 'the server answered 404 Not Found');
        }
        const [main, defaults] = await Promise.allSettled([
            this.firstOf(address, MAIN_FILES, maxAgeMs),
            this.firstOf(address, shape === 'folder' ? FOLDER_DEFAULTS : [], maxAgeMs),
        ]);
        if (main.status === 'rejected')
            throw main.reason;
        if (main.value.length === 0)
            throw notFound(address.shown, 'the folder has no main.yaml or main.json (404 Not Found)');
        // Only a 404 says that there are no defaults. To go on after any other fault would deploy the wrong values.
        if (defaults.status === 'rejected')
            throw defaults.reason;
        return [...main.value, ...defaults.value];
    }
    async firstOf(folder, names, maxAgeMs) {
        for (const path of names) {
            const [file] = await this.entry(fileInFolder(folder, path), maxAgeMs);
            if (file !== undefined)
                return [{ path, bytes: file.bytes }];
        }
        return [];
    }
    async entry(address, maxAgeMs) {
        const key = keyOf(address);
        const id = JSON.stringify([...key, address.login]);
        let started = this.started.get(id);
        if (started === undefined) {
            const cached = this.cache.read(key);
            const age = Date.now() - (cached?.fetchedAt ?? 0);
            const isFixed = address.kind === 'git' && /^[\da-f]{40}$/.test(address.ref);
            if (cached !== undefined && (isFixed || (age >= 0 && age < maxAgeMs)))
                return cached.files;
            started = this.download(address, cached);
            this.started.set(id, started);
        }
        return (await started).files;
    }
    async download(address, cached) {
        const { access, options } = this.settings;
        try {
            const entry = address.kind === 'git'
                ? { files: await this.fromGit(address), fetchedAt: Date.now() }
                : await withRetries(() => this.requests.pass(() => fetchHttp(address, cached, { access, env: options.env })));
            this.cache.write(keyOf(address), entry);
            return entry;
        }
        catch (error) {
            throw downloads_fetchError(address.shown, error);
        }
    }
    /** Folders of one commit that are asked for while it is being fetched share that fetch. */
    async fromGit(address) {
        const id = JSON.stringify([address.repository, address.ref, address.login]);
        let batch = this.gitBatches.get(id);
        if (batch === undefined) {
            const paths = new Set();
            const readAll = async (read) => {
                const results = new Map();
                for (const path of paths)
                    results.set(path, await settle(read(path)));
                this.gitBatches.delete(id);
                return results;
            };
            batch = {
                paths,
                read: withRetries(() => this.fetches.pass(() => withRepository(address, this.settings, readAll))),
            };
            this.gitBatches.set(id, batch);
        }
        batch.paths.add(address.path);
        return (await batch.read).get(address.path)?.() ?? [];
    }
}
function notFound(shown, cause) {
    return downloads_fetchError(shown, new problems/* UserError */.yo(cause, { hint: rawUrlHint(shown) ?? PRIVATE_HINT }));
}
/** Waits for `work`, and keeps its failure for whoever asks for the result. */
async function settle(work) {
    const [result] = await Promise.allSettled([work]);
    return () => {
        if (result.status === 'rejected')
            throw result.reason;
        return result.value;
    };
}
/** Lets a few tasks run at once, and the others wait their turn. */
class Gate {
    free;
    waiting = [];
    constructor(free) {
        this.free = free;
    }
    async pass(task) {
        if (this.free > 0)
            this.free--;
        else
            await new Promise((resolve) => this.waiting.push(resolve));
        try {
            return await task();
        }
        finally {
            const next = this.waiting.shift();
            if (next === undefined)
                this.free++;
            else
                next();
        }
    }
}

;// CONCATENATED MODULE: ./src/sources/remote/remote.ts







/** Remote files, and the hashes that pin them. */
class Remote {
    settings;
    cache;
    downloads;
    constructor(settings) {
        this.settings = settings;
        this.cache = new Cache(settings.options, settings.warn);
        this.downloads = new Downloads(settings, this.cache);
    }
    async readFile(place) {
        return onlyFile(await this.download(this.want(place, 'file'), 0));
    }
    /** `set` has its `${name}`s filled in. */
    async readSet(set, local, warn) {
        const { places, defaultValues, hash } = set;
        const shape = places.length > 1 ? 'file' : defaultValues ? 'main' : 'folder';
        const wanted = places.filter(({ text }) => (0,config_places/* isUrl */.gU)(text)).map((place) => this.want(place, shape));
        const ownCount = wanted.length;
        if (defaultValues && !local.defaults)
            wanted.push(this.want(defaultValues, 'file'));
        const assemble = (downloads) => {
            const own = local.contents ?? remoteContents(downloads.slice(0, ownCount), warn);
            const named = local.defaults ? [local.defaults] : downloads.slice(ownCount).map(onlyFile);
            // A remote set's own defaults are among its pinned bytes already.
            const added = named.length > 0 || own.remote ? named : own.defaults;
            const contents = named.length > 0 ? { ...own, defaults: named } : own;
            return { contents, actual: sha256([...own.pinned, ...added.map(({ bytes }) => bytes)]) };
        };
        const pin = hash?.text === 'ignore' ? undefined : hash;
        const cached = pin && this.readPinned(wanted, pin.text);
        const offline = cached && assemble(cached);
        if (offline !== undefined && offline.actual === pin?.text)
            return offline.contents;
        const downloads = await this.downloadAll(wanted, pin ? 0 : set.maxAgeMs);
        const { contents, actual } = assemble(downloads);
        const shown = wanted.map(({ address }) => address.shown).join(', ') || places[0]?.text;
        if (pin && pin.text !== actual) {
            throw new problems/* UserError */.yo(`The hash of ${shown} does not match: expected ${pin.text}, but found ${actual}`, {
                at: pin.at,
                hint: 'Its content has changed. Review it before you take the new hash.',
            });
        }
        if (hash === undefined) {
            const message = `${shown} is not pinned, so its content can change without review`;
            warn({ message, at: wanted[0]?.via, hint: `Add this line to the set: hash: ${actual}` });
        }
        // Also for a set with no pin yet: once the line is added, it needs no network.
        for (const each of downloads)
            this.cache.write(pinKey(each, actual), { files: each.files, fetchedAt: Date.now() });
        return contents;
    }
    want({ text, at }, shape) {
        const { access, secrets } = this.settings;
        try {
            const address = parseAddress(text);
            // Hosts come back in lower case, and git quotes a URL with its escapes.
            for (const spelling of [address.url.hostname, address.url.pathname, fileNameOf(address)]) {
                if (!address.shown.includes(spelling))
                    secrets.derive([address.shown], [spelling]);
            }
            access.checkAllowed(address.url);
            return { address, via: at, shape: (0,folder/* hasTemplateExtension */.IS)(fileNameOf(address).toLowerCase()) ? 'file' : shape };
        }
        catch (error) {
            throw new problems/* UserError */.yo((0,problems/* problemsOf */.GW)(downloads_fetchError((0,config_places/* splitLogin */.sv)(text).bare, error), { at }));
        }
    }
    readPinned(wanted, pin) {
        const found = wanted.flatMap((each) => {
            const entry = this.cache.read(pinKey(each, pin));
            return entry ? [{ ...each, files: entry.files }] : [];
        });
        return found.length === wanted.length ? found : undefined;
    }
    async downloadAll(wanted, maxAgeMs) {
        const results = await Promise.allSettled(wanted.map((each) => this.download(each, maxAgeMs)));
        (0,problems/* throwIfAny */.MI)(results.flatMap((result) => (result.status === 'rejected' ? (0,problems/* problemsOf */.GW)(result.reason) : [])));
        return results.flatMap((result) => (result.status === 'fulfilled' ? [result.value] : []));
    }
    async download(wanted, maxAgeMs) {
        try {
            return { ...wanted, files: await this.downloads.files(wanted.address, wanted.shape, maxAgeMs) };
        }
        catch (error) {
            throw new problems/* UserError */.yo((0,problems/* problemsOf */.GW)(error, { at: wanted.via }));
        }
    }
}
/** The address is part of it: a new version with the old hash must fail, not quietly give the old content. */
function pinKey({ address, shape }, hash) {
    return [...keyOf(address), shape, hash];
}


/***/ })

};
