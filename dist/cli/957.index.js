export const id = 957;
export const ids = [957];
export const modules = {

/***/ 5338:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   R: () => (/* binding */ valueOf),
/* harmony export */   contentOf: () => (/* binding */ contentOf),
/* harmony export */   documentsOf: () => (/* binding */ documentsOf)
/* harmony export */ });
/* harmony import */ var _core_bytes_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(9596);
/* harmony import */ var _core_json_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(6153);
/* harmony import */ var _core_yaml_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(5359);
/* harmony import */ var _core_yaml_scalars_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(5502);
/* harmony import */ var _decrypt_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(5309);
/* harmony import */ var _parse_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(3559);
/* harmony import */ var _plaintext_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(9007);
/* harmony import */ var _stand_ins_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(8781);








/** `api`, `apps/v1`, `db.shop.svc` */
const SAFE_WITHOUT_QUOTES = /^[A-Za-z][\w./-]*$/;
/** A byte that is not UTF-8, as core/bytes.ts keeps it. */
const STRAY_BYTE = /[\udc80-\udcff]/u;
/** What a leaf stands for: its plaintext, or a stand-in if one is asked for or there was no key. */
function valueOf(leaf, { plaintexts }, standIn) {
    const { cipher, node } = leaf;
    if (cipher === undefined)
        return (0,_plaintext_js__WEBPACK_IMPORTED_MODULE_5__/* .plaintextOf */ .B)(node);
    const plaintext = standIn === undefined ? plaintexts?.get(leaf) : undefined;
    return plaintext ?? (0,_stand_ins_js__WEBPACK_IMPORTED_MODULE_6__/* .standInFor */ .p)((0,_decrypt_js__WEBPACK_IMPORTED_MODULE_3__/* .typeOf */ .Q)(cipher) ?? 'text', node.text, standIn ?? 0);
}
/** The file's documents, with the lines that their keys have in the encrypted file. */
function documentsOf(file, standIn) {
    const values = new Map(file.leaves.map((leaf) => [leaf.node, valueOf(leaf, file, standIn)]));
    const scalarOf = (node) => {
        const { type, text } = values.get(node) ?? (0,_plaintext_js__WEBPACK_IMPORTED_MODULE_5__/* .plaintextOf */ .B)(node);
        return { kind: 'scalar', line: node.line, text, plain: type !== 'text' };
    };
    const open = (node) => {
        if (node.kind === 'list')
            return { ...node, items: (0,_parse_js__WEBPACK_IMPORTED_MODULE_4__/* .itemsOf */ .S3)(node.items).map(open) };
        if (node.kind === 'map')
            return { ...node, pairs: node.pairs.map(({ key, value }) => ({ key, value: open(value) })) };
        return node.kind === 'scalar' ? scalarOf(node) : node;
    };
    return file.documents.map((root) => (0,_core_yaml_js__WEBPACK_IMPORTED_MODULE_1__/* .documentOf */ .lM)({ root: open(root) }, file.at, file.text.length));
}
/** The file as text for kubectl or Helm, in its own format. */
function contentOf(file, standIn) {
    const documents = documentsOf(file, standIn);
    if (file.isJson) {
        const text = documents.map(({ value }) => `${(0,_core_json_js__WEBPACK_IMPORTED_MODULE_7__/* .stringifyJson */ .sd)((0,_core_json_js__WEBPACK_IMPORTED_MODULE_7__/* .toJson */ .aB)(value), 2)}\n`).join('');
        return { text, templateLine: () => undefined };
    }
    const lines = documents.flatMap(({ value, lineOf }, index) => [
        ...(index === 0 ? [] : [{ text: '---', line: lineOf([]) }]),
        ...linesOf(value, []).map(({ text, path }) => ({ text, line: lineOf(path) })),
    ]);
    return { text: lines.map(({ text }) => `${text}\n`).join(''), templateLine: (line) => lines[line - 1]?.line };
}
/** Block style, with each scalar on one line. */
function linesOf(data, path) {
    if (!isFilled(data))
        return [{ text: inline(data), path }];
    return [...data.entries()].flatMap(([step, value]) => {
        const here = [...path, step];
        const inner = linesOf(value, here);
        const opener = typeof step === 'number' ? '- ' : `${inline(step)}: `;
        const indented = inner.map((line) => ({ ...line, text: `  ${line.text}` }));
        if (typeof step === 'string' && isFilled(value))
            return [{ text: opener.trimEnd(), path: here }, ...indented];
        return indented.with(0, { text: opener + inner[0]?.text, path: here });
    });
}
function isFilled(data) {
    return Array.isArray(data) ? data.length > 0 : data instanceof Map && data.size > 0;
}
function inline(data) {
    if (typeof data !== 'string')
        return (0,_core_json_js__WEBPACK_IMPORTED_MODULE_7__/* .toJsonText */ .jj)(data);
    if (STRAY_BYTE.test(data))
        return `!!binary ${(0,_core_bytes_js__WEBPACK_IMPORTED_MODULE_0__/* .toBytes */ .ZJ)(data).toString('base64')}`;
    return SAFE_WITHOUT_QUOTES.test(data) && (0,_core_yaml_scalars_js__WEBPACK_IMPORTED_MODULE_2__/* .plainScalar */ .d)(data) === data ? data : (0,_core_json_js__WEBPACK_IMPORTED_MODULE_7__/* .toJsonText */ .jj)(data);
}


/***/ }),

/***/ 5309:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Q: () => (/* binding */ typeOf),
/* harmony export */   i: () => (/* binding */ decryptLeaves)
/* harmony export */ });
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(7598);
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_crypto__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _core_bytes_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(9596);
/* harmony import */ var _core_json_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(6153);
/* harmony import */ var _core_problems_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(8155);
/* harmony import */ var _parse_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(3559);
/* harmony import */ var _plaintext_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(9007);






const TYPES = {
    str: 'text',
    bytes: 'text',
    time: 'text',
    int: 'number',
    float: 'number',
    bool: 'boolean',
};
/** What SOPS writes for each type, which is not authenticated itself: `-1.5`, `True`. */
const FORMS = { number: /^-?\d+(?:\.\d+)?$/, boolean: /^(?:true|false)$/i };
/** Decrypts every value with the file's data key. Throws unless the file is as SOPS left it. */
async function decryptLeaves(file, dataKey) {
    const { metadata, at } = file;
    const mustBeEncrypted = await encryptionRule(metadata, at);
    const onlyEncrypted = metadata.mac_only_encrypted === true;
    const mac = (0,node_crypto__WEBPACK_IMPORTED_MODULE_0__.createHash)('sha512');
    if (onlyEncrypted)
        mac.update((0,node_crypto__WEBPACK_IMPORTED_MODULE_0__.createHash)('sha256').update('sops').digest());
    const plaintexts = new Map();
    for (const leaf of file.leaves) {
        const keys = leaf.path.filter((step) => typeof step === 'string');
        const isEncrypted = mustBeEncrypted(keys) ?? leaf.cipher !== undefined;
        const plaintext = isEncrypted ? decryptLeaf(leaf, keys, dataKey, at) : (0,_plaintext_js__WEBPACK_IMPORTED_MODULE_4__/* .plaintextOf */ .B)(leaf.node);
        plaintexts.set(leaf, plaintext);
        if (isEncrypted || !onlyEncrypted)
            mac.update((0,_core_bytes_js__WEBPACK_IMPORTED_MODULE_1__/* .toBytes */ .ZJ)(macTextOf(plaintext)));
    }
    const stored = (0,_parse_js__WEBPACK_IMPORTED_MODULE_3__/* .cipherOf */ .xN)((0,_core_json_js__WEBPACK_IMPORTED_MODULE_5__/* .textAt */ .$6)(metadata, 'mac') ?? '');
    const modified = (0,_core_json_js__WEBPACK_IMPORTED_MODULE_5__/* .textAt */ .$6)(metadata, 'lastmodified')?.replace('+00:00', 'Z') ?? '';
    const expected = stored && decrypt(stored, modified, dataKey);
    if (expected !== mac.digest('hex').toUpperCase())
        throw (0,_parse_js__WEBPACK_IMPORTED_MODULE_3__/* .editedError */ .KH)(at, _parse_js__WEBPACK_IMPORTED_MODULE_3__/* .WRONG_MAC */ .Q);
    return plaintexts;
}
function typeOf({ type }) {
    return Object.hasOwn(TYPES, type) ? TYPES[type] : undefined;
}
function decryptLeaf({ node, cipher }, keys, dataKey, at) {
    const here = { ...at, line: node.line };
    if (cipher === undefined) {
        const plaintext = (0,_plaintext_js__WEBPACK_IMPORTED_MODULE_4__/* .plaintextOf */ .B)(node);
        // SOPS leaves empty texts and nulls as they are.
        if (plaintext.text === '')
            return plaintext;
        throw (0,_parse_js__WEBPACK_IMPORTED_MODULE_3__/* .editedError */ .KH)(here, 'this value is not encrypted');
    }
    const text = decrypt(cipher, keys.map((key) => `${key}:`).join(''), dataKey);
    const type = typeOf(cipher);
    if (text === undefined || type === undefined || FORMS[type]?.test(text) === false) {
        throw (0,_parse_js__WEBPACK_IMPORTED_MODULE_3__/* .editedError */ .KH)(here, 'this value was altered, or moved to another key');
    }
    return { type, text: type === 'boolean' ? text.toLowerCase() : text };
}
function decrypt({ data, iv, tag }, associatedData, dataKey) {
    try {
        const decipher = (0,node_crypto__WEBPACK_IMPORTED_MODULE_0__.createDecipheriv)('aes-256-gcm', dataKey, Buffer.from(iv, 'base64'), { authTagLength: 16 });
        decipher.setAAD(Buffer.from(associatedData)).setAuthTag(Buffer.from(tag, 'base64'));
        return (0,_core_bytes_js__WEBPACK_IMPORTED_MODULE_1__/* .fromBytes */ .uK)(Buffer.concat([decipher.update(data, 'base64'), decipher.final()]));
    }
    catch {
        return undefined;
    }
}
function macTextOf({ type, text }) {
    return type === 'boolean' ? text.charAt(0).toUpperCase() + text.slice(1) : text;
}
/** Whether the value below these keys must be encrypted. There is no answer where comments decide. */
async function encryptionRule(metadata, at) {
    if (metadata.encrypted_comment_regex || metadata.unencrypted_comment_regex)
        return () => undefined;
    for (const kind of ['encrypted', 'unencrypted']) {
        const [suffix, pattern] = [(0,_core_json_js__WEBPACK_IMPORTED_MODULE_5__/* .textAt */ .$6)(metadata, `${kind}_suffix`), (0,_core_json_js__WEBPACK_IMPORTED_MODULE_5__/* .textAt */ .$6)(metadata, `${kind}_regex`)];
        const matches = pattern ? await matcherOf(pattern, at) : suffix && ((key) => key.endsWith(suffix));
        if (matches)
            return (keys) => keys.some(matches) === (kind === 'encrypted');
    }
    return (keys) => !keys.some((key) => key.endsWith('_unencrypted'));
}
async function matcherOf(pattern, at) {
    const { RE2JS, RE2JSSyntaxException } = await __webpack_require__.e(/* import() */ 475).then(__webpack_require__.bind(__webpack_require__, 2856));
    try {
        const compiled = RE2JS.compile(pattern);
        return (key) => compiled.matcher(key).find();
    }
    catch (error) {
        if (!(error instanceof RE2JSSyntaxException))
            throw error;
        throw new _core_problems_js__WEBPACK_IMPORTED_MODULE_2__/* .UserError */ .yo('The regular expression under "sops" is not valid', { at });
    }
}


/***/ }),

/***/ 3559:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   KH: () => (/* binding */ editedError),
/* harmony export */   Oc: () => (/* binding */ parseEncrypted),
/* harmony export */   Q: () => (/* binding */ WRONG_MAC),
/* harmony export */   S3: () => (/* binding */ itemsOf),
/* harmony export */   eV: () => (/* binding */ parseDocuments),
/* harmony export */   wf: () => (/* binding */ leavesOf),
/* harmony export */   xN: () => (/* binding */ cipherOf)
/* harmony export */ });
/* harmony import */ var _core_json_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(6153);
/* harmony import */ var _core_problems_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(8155);
/* harmony import */ var _core_yaml_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(5359);
/* harmony import */ var _detect_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(9405);




/** `ENC[AES256_GCM,data:X2g=,iv:c2Fs…,tag:dGFn…,type:int]` */
const CIPHER = /^ENC\[AES256_GCM,data:(?<data>[^,]+),iv:(?<iv>[^,]+),tag:(?<tag>[^,]+),type:(?<type>\w+)\]$/;
/** `---`, perhaps with a comment */
const SEPARATOR = /^---(?:[ \t].*)?$/m;
const WRONG_MAC = 'its MAC does not match, so values were added, removed, changed or reordered';
function cipherOf(text) {
    return CIPHER.exec(text)?.groups;
}
function editedError(at, cause) {
    return new _core_problems_js__WEBPACK_IMPORTED_MODULE_0__/* .UserError */ .yo(`This file was changed after SOPS encrypted it: ${cause}`, {
        at,
        hint: 'Restore it from git, and change it with "sops edit" or "sops set".',
    });
}
/** Nothing for a file that only looks like one of SOPS, or that is meant to stay encrypted. */
function parseEncrypted(source, at) {
    const text = source.replace(/\r\n?/g, '\n');
    const roots = parseDocuments(text, at);
    const metadata = roots.map((root) => fieldOf(root, 'sops')).find((node) => node?.kind === 'map');
    if (metadata === undefined)
        return undefined;
    if (roots.some((root) => (0,_detect_js__WEBPACK_IMPORTED_MODULE_2__/* .isDecryptedInCluster */ .Q2)(textOf(root, 'apiVersion'), textOf(root, 'kind'))))
        return undefined;
    const documents = roots.map((root) => {
        if (root.kind !== 'map')
            throw editedError({ ...at, line: root.line }, 'a document is not a map');
        return { ...root, pairs: root.pairs.filter(({ value }) => value !== fieldOf(root, 'sops')) };
    });
    return {
        at,
        text,
        isJson: text.trimStart().startsWith('{'),
        documents,
        metadata: (0,_core_json_js__WEBPACK_IMPORTED_MODULE_3__/* .objectAt */ .lJ)((0,_core_json_js__WEBPACK_IMPORTED_MODULE_3__/* .toJson */ .aB)((0,_core_yaml_js__WEBPACK_IMPORTED_MODULE_1__/* .documentOf */ .lM)({ root: metadata }, at, text.length).value)),
        leaves: leavesOf(documents, at),
    };
}
/** The documents that are not empty. Their nodes have the lines of the whole text. */
function parseDocuments(text, { file }) {
    let linesAbove = 0;
    return text.split(SEPARATOR).flatMap((piece) => {
        const { root } = (0,_core_yaml_js__WEBPACK_IMPORTED_MODULE_1__/* .parseYaml */ .hN)('\n'.repeat(linesAbove) + piece, { file });
        linesAbove += piece.split('\n').length - 1;
        return root.kind === 'scalar' && root.text === '' ? [] : [root];
    });
}
function leavesOf(documents, at) {
    const visit = (node, document, path) => {
        if (node.kind === 'scalar')
            return [{ node, document, path, cipher: cipherOf(node.text) }];
        if (node.kind === 'list')
            return itemsOf(node.items).flatMap((item, index) => visit(item, document, [...path, index]));
        if (node.kind === 'alias')
            throw editedError({ ...at, line: node.line }, 'SOPS writes no aliases');
        return node.pairs.flatMap(({ key, value }) => {
            if (key.kind !== 'scalar')
                throw editedError({ ...at, line: key.line }, 'a key is not text');
            return visit(value, document, [...path, key.text]);
        });
    };
    return documents.flatMap((root, document) => visit(root, document, []));
}
/** SOPS stores a comment inside a list as an item. */
function itemsOf(items) {
    return items.filter((item) => item.kind !== 'scalar' || cipherOf(item.text)?.type !== 'comment');
}
function fieldOf(root, name) {
    return root.kind === 'map'
        ? root.pairs.find(({ key }) => key.kind === 'scalar' && key.text === name)?.value
        : undefined;
}
function textOf(root, name) {
    const node = fieldOf(root, name);
    return node?.kind === 'scalar' ? node.text : undefined;
}


/***/ }),

/***/ 9007:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   B: () => (/* binding */ plaintextOf)
/* harmony export */ });
/* harmony import */ var _core_yaml_scalars_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(5502);

/** To SOPS, unlike kubectl, `yes` and `on` are text. */
const BOOLEAN = /^(?:true|false)$/i;
/** What SOPS takes a scalar for that is not encrypted. */
function plaintextOf({ text, plain, tag }) {
    const value = tag ? (0,_core_yaml_scalars_js__WEBPACK_IMPORTED_MODULE_0__/* .taggedScalar */ .x)(text, tag) : plain ? (0,_core_yaml_scalars_js__WEBPACK_IMPORTED_MODULE_0__/* .plainScalar */ .d)(text) : text;
    if (value === null)
        return { type: 'null', text: '' };
    if (typeof value === 'boolean' && BOOLEAN.test(text))
        return { type: 'boolean', text: String(value) };
    if (typeof value === 'number' || typeof value === 'bigint')
        return { type: 'number', text: digitsOf(value) };
    return { type: 'text', text: typeof value === 'string' ? value : text };
}
/** A number without an exponent: 1e-7 is 0.0000001. */
function digitsOf(value) {
    if (Object.is(value, -0))
        return '-0';
    // -1.25e-7
    const [, sign = '', first, rest = '', exponent] = /^(-?)(\d)(?:\.(\d+))?e([-+]\d+)$/.exec(String(value)) ?? [];
    if (first === undefined)
        return String(value);
    const shift = Number(exponent);
    return sign + (shift < 0 ? `0.${'0'.repeat(-shift - 1)}${first}${rest}` : (first + rest).padEnd(shift + 1, '0'));
}


/***/ }),

/***/ 8781:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   p: () => (/* binding */ standInFor)
/* harmony export */ });
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(7598);
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_crypto__WEBPACK_IMPORTED_MODULE_0__);

/**
 * The choices for each of four letters. Any such group is the base64 of three letters, so a text that is made of them
 * passes as a name, as a label, as a Secret's data, and through `b64dec`.
 */
const LETTERS = [
    ['ab', 'm', 'dh', 'hijklmno'],
    ['cd', 'n', 'lp', 'pqrstuvw'],
];
const TEXT_LENGTHS = [32, 36];
/** Both ranges are valid as ports. */
const NUMBER_RANGES = [10_000, 20_000];
/** A value of the given type. It follows from `seed`, a ciphertext, and so changes when the encrypted value does. */
function standInFor(type, seed, which) {
    if (type === 'boolean')
        return { type, text: String(which === 0) };
    const hash = (0,node_crypto__WEBPACK_IMPORTED_MODULE_0__.createHash)('sha512').update(seed).digest();
    if (type === 'number')
        return { type, text: String((NUMBER_RANGES[which] ?? 0) + (hash.readUInt32BE() % 10_000)) };
    const letters = Array.from(hash.subarray(0, TEXT_LENGTHS[which]), (byte, index) => {
        const choices = LETTERS[which][index % 4] ?? '';
        return choices.charAt(byte % choices.length);
    });
    return { type: 'text', text: letters.join('') };
}


/***/ })

};
