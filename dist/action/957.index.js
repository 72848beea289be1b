export const id = 957;
export const ids = [957];
export const modules = {

/***/ 2957:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   R: () => (/* binding */ valueOf),
/* harmony export */   contentOf: () => (/* binding */ contentOf),
/* harmony export */   documentsOf: () => (/* binding */ documentsOf)
/* harmony export */ });
/* harmony import */ var _core_bytes_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(79596);
/* harmony import */ var _core_json_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(86153);
/* harmony import */ var _secrets_stand_ins_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(29544);
/* harmony import */ var _yaml_read_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(4339);
/* harmony import */ var _yaml_scalars_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(33922);
/* harmony import */ var _decrypt_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(15309);
/* harmony import */ var _parse_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(43559);







/** `api`, `apps/v1`, `db.shop.svc` */
const SAFE_WITHOUT_QUOTES = /^[A-Za-z][\w./-]*$/;
/** What a leaf stands for: its plaintext, or a stand-in if one is asked for or there was no key. */
function valueOf(leaf, { plaintexts }, standIn) {
    const { cipher, node } = leaf;
    if (cipher === undefined)
        return (0,_parse_js__WEBPACK_IMPORTED_MODULE_5__/* .plaintextOf */ .BS)(node);
    const plaintext = standIn === undefined ? plaintexts?.get(leaf) : undefined;
    return plaintext ?? (0,_secrets_stand_ins_js__WEBPACK_IMPORTED_MODULE_1__/* .standInFor */ .p)((0,_decrypt_js__WEBPACK_IMPORTED_MODULE_4__/* .plaintextTypeOf */ .d)(cipher) ?? 'text', node.text, standIn ?? 0);
}
/** The file's documents, with the lines that their keys have in the encrypted file. */
function documentsOf(file, standIn) {
    const values = new Map(file.leaves.map((leaf) => [leaf.node, valueOf(leaf, file, standIn)]));
    const scalarOf = (node) => {
        const { type, text } = values.get(node) ?? (0,_parse_js__WEBPACK_IMPORTED_MODULE_5__/* .plaintextOf */ .BS)(node);
        return { kind: 'scalar', line: node.line, text, plain: type !== 'text' };
    };
    const open = (node) => {
        if (node.kind === 'list')
            return { ...node, items: (0,_parse_js__WEBPACK_IMPORTED_MODULE_5__/* .itemsOf */ .S3)(node.items).map(open) };
        if (node.kind === 'map')
            return { ...node, pairs: node.pairs.map(({ key, value }) => ({ key, value: open(value) })) };
        return node.kind === 'scalar' ? scalarOf(node) : node;
    };
    return file.documents.map((root) => (0,_yaml_read_js__WEBPACK_IMPORTED_MODULE_2__/* .documentOf */ .lM)({ root: open(root) }, file.at, file.text.length));
}
/** The file as text for kubectl or Helm, in its own format. */
function contentOf(file, standIn) {
    const documents = documentsOf(file, standIn);
    if (file.isJson) {
        const text = documents.map(({ value }) => `${(0,_core_json_js__WEBPACK_IMPORTED_MODULE_6__/* .stringifyJson */ .sd)((0,_core_json_js__WEBPACK_IMPORTED_MODULE_6__/* .toJson */ .aB)(value), 2)}\n`).join('');
        return { text, templateLine: () => undefined };
    }
    const lines = documents.flatMap(({ value, lineOf }, index) => [
        ...(index === 0 ? [] : [{ text: '---', line: lineOf([]) }]),
        ...blockLines(value, []).map(({ text, path }) => ({ text, line: lineOf(path) })),
    ]);
    return { text: lines.map(({ text }) => `${text}\n`).join(''), templateLine: (line) => lines[line - 1]?.line };
}
/** Writes data as block-style YAML, one scalar on a line, and gives each line the path of its value. */
function blockLines(data, path) {
    if (!isNonEmptyCollection(data))
        return [{ text: inline(data), path }];
    return [...data.entries()].flatMap(([step, value]) => {
        const here = [...path, step];
        const inner = blockLines(value, here);
        const opener = typeof step === 'number' ? '- ' : `${inline(step)}: `;
        const indented = inner.map((line) => ({ ...line, text: `  ${line.text}` }));
        if (typeof step === 'string' && isNonEmptyCollection(value))
            return [{ text: opener.trimEnd(), path: here }, ...indented];
        return indented.with(0, { text: opener + inner[0]?.text, path: here });
    });
}
function isNonEmptyCollection(data) {
    return Array.isArray(data) ? data.length > 0 : data instanceof Map && data.size > 0;
}
function inline(data) {
    if (typeof data !== 'string')
        return (0,_core_json_js__WEBPACK_IMPORTED_MODULE_6__/* .toJsonText */ .jj)(data);
    if (_core_bytes_js__WEBPACK_IMPORTED_MODULE_0__/* .STRAY_BYTE */ .vL.test(data))
        return `!!binary ${(0,_core_bytes_js__WEBPACK_IMPORTED_MODULE_0__/* .toBytes */ .ZJ)(data).toString('base64')}`;
    return SAFE_WITHOUT_QUOTES.test(data) && (0,_yaml_scalars_js__WEBPACK_IMPORTED_MODULE_3__/* .plainScalar */ .d)(data) === data ? data : (0,_core_json_js__WEBPACK_IMPORTED_MODULE_6__/* .toJsonText */ .jj)(data);
}


/***/ }),

/***/ 15309:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   d: () => (/* binding */ plaintextTypeOf),
/* harmony export */   i: () => (/* binding */ decryptLeaves)
/* harmony export */ });
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(77598);
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_crypto__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _core_bytes_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(79596);
/* harmony import */ var _core_json_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(86153);
/* harmony import */ var _core_problems_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(68155);
/* harmony import */ var _parse_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(43559);





const TYPES = {
    str: 'text',
    bytes: 'text',
    time: 'text',
    int: 'number',
    float: 'number',
    bool: 'boolean',
};
/** The text that SOPS writes for each type: `-1.5`, `True`. It is checked since the type is not authenticated. */
const VALID_TEXT = { number: /^-?\d+(?:\.\d+)?$/, boolean: /^(?:true|false)$/i };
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
        const plaintext = isEncrypted ? decryptLeaf(leaf, keys, dataKey, at) : (0,_parse_js__WEBPACK_IMPORTED_MODULE_3__/* .plaintextOf */ .BS)(leaf.node);
        plaintexts.set(leaf, plaintext);
        if (isEncrypted || !onlyEncrypted)
            mac.update((0,_core_bytes_js__WEBPACK_IMPORTED_MODULE_1__/* .toBytes */ .ZJ)(macTextOf(plaintext)));
    }
    const stored = (0,_parse_js__WEBPACK_IMPORTED_MODULE_3__/* .cipherOf */ .xN)((0,_core_json_js__WEBPACK_IMPORTED_MODULE_4__/* .textAt */ .$6)(metadata, 'mac') ?? '');
    const modified = (0,_core_json_js__WEBPACK_IMPORTED_MODULE_4__/* .textAt */ .$6)(metadata, 'lastmodified')?.replace('+00:00', 'Z') ?? '';
    const expected = stored && decrypt(stored, modified, dataKey);
    if (expected !== mac.digest('hex').toUpperCase())
        throw (0,_parse_js__WEBPACK_IMPORTED_MODULE_3__/* .editedError */ .KH)(at, _parse_js__WEBPACK_IMPORTED_MODULE_3__/* .WRONG_MAC */ .Q);
    return plaintexts;
}
function plaintextTypeOf({ type }) {
    return Object.hasOwn(TYPES, type) ? TYPES[type] : undefined;
}
function decryptLeaf({ node, cipher }, keys, dataKey, at) {
    const here = { ...at, line: node.line };
    if (cipher === undefined) {
        const plaintext = (0,_parse_js__WEBPACK_IMPORTED_MODULE_3__/* .plaintextOf */ .BS)(node);
        // SOPS leaves empty texts and nulls as they are.
        if (plaintext.text === '')
            return plaintext;
        throw (0,_parse_js__WEBPACK_IMPORTED_MODULE_3__/* .editedError */ .KH)(here, 'this value is not encrypted');
    }
    const text = decrypt(cipher, keys.map((key) => `${key}:`).join(''), dataKey);
    const type = plaintextTypeOf(cipher);
    if (text === undefined || type === undefined || VALID_TEXT[type]?.test(text) === false) {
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
async function encryptionRule(metadata, at) {
    if (metadata.encrypted_comment_regex || metadata.unencrypted_comment_regex)
        return () => undefined;
    for (const kind of ['encrypted', 'unencrypted']) {
        const [suffix, pattern] = [(0,_core_json_js__WEBPACK_IMPORTED_MODULE_4__/* .textAt */ .$6)(metadata, `${kind}_suffix`), (0,_core_json_js__WEBPACK_IMPORTED_MODULE_4__/* .textAt */ .$6)(metadata, `${kind}_regex`)];
        const matches = pattern ? await matcherOf(pattern, at) : suffix && ((key) => key.endsWith(suffix));
        if (matches)
            return (keys) => keys.some(matches) === (kind === 'encrypted');
    }
    return (keys) => !keys.some((key) => key.endsWith('_unencrypted'));
}
async function matcherOf(pattern, at) {
    const { RE2JS, RE2JSSyntaxException } = await __webpack_require__.e(/* import() */ 856).then(__webpack_require__.bind(__webpack_require__, 2856));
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

/***/ 43559:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   BS: () => (/* binding */ plaintextOf),
/* harmony export */   KH: () => (/* binding */ editedError),
/* harmony export */   Oc: () => (/* binding */ parseEncrypted),
/* harmony export */   Q: () => (/* binding */ WRONG_MAC),
/* harmony export */   S3: () => (/* binding */ itemsOf),
/* harmony export */   a2: () => (/* binding */ describeRecipients),
/* harmony export */   eV: () => (/* binding */ parseDocuments),
/* harmony export */   wX: () => (/* binding */ recipientsOf),
/* harmony export */   wf: () => (/* binding */ leavesOf),
/* harmony export */   xN: () => (/* binding */ cipherOf)
/* harmony export */ });
/* harmony import */ var _core_json_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(86153);
/* harmony import */ var _core_problems_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(68155);
/* harmony import */ var _yaml_read_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(4339);
/* harmony import */ var _yaml_scalars_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(33922);
/* harmony import */ var _yaml_tree_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(40639);
/* harmony import */ var _model_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(55081);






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
/** Undefined for a file without a `sops` map, and for one that an operator decrypts in the cluster. */
function parseEncrypted(source, at) {
    const text = source.replace(/\r\n?/g, '\n');
    const roots = parseDocuments(text, at);
    const metadata = roots.map((root) => (0,_yaml_tree_js__WEBPACK_IMPORTED_MODULE_3__/* .fieldOf */ ._F)(root, 'sops')).find((node) => node?.kind === 'map');
    if (metadata === undefined)
        return undefined;
    if (roots.some((root) => (0,_model_js__WEBPACK_IMPORTED_MODULE_4__/* .isDecryptedInCluster */ .Q2)((0,_yaml_tree_js__WEBPACK_IMPORTED_MODULE_3__/* .fieldText */ .gF)(root, 'apiVersion'), (0,_yaml_tree_js__WEBPACK_IMPORTED_MODULE_3__/* .fieldText */ .gF)(root, 'kind'))))
        return undefined;
    const documents = roots.map((root) => {
        if (root.kind !== 'map')
            throw editedError({ ...at, line: root.line }, 'a document is not a map');
        return { ...root, pairs: root.pairs.filter(({ value }) => value !== (0,_yaml_tree_js__WEBPACK_IMPORTED_MODULE_3__/* .fieldOf */ ._F)(root, 'sops')) };
    });
    return {
        at,
        text,
        isJson: text.trimStart().startsWith('{'),
        documents,
        metadata: (0,_core_json_js__WEBPACK_IMPORTED_MODULE_5__/* .objectAt */ .lJ)((0,_core_json_js__WEBPACK_IMPORTED_MODULE_5__/* .toJson */ .aB)((0,_yaml_read_js__WEBPACK_IMPORTED_MODULE_1__/* .documentOf */ .lM)({ root: metadata }, at, text.length).value)),
        leaves: leavesOf(documents, at),
    };
}
/** The documents that are not empty. Their nodes have the lines of the whole text. */
function parseDocuments(text, { file }) {
    let linesAbove = 0;
    return text.split(SEPARATOR).flatMap((piece) => {
        const { root } = (0,_yaml_read_js__WEBPACK_IMPORTED_MODULE_1__/* .parseYaml */ .hN)('\n'.repeat(linesAbove) + piece, { file });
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
/** A list's items without its comments, which SOPS stores as encrypted items. */
function itemsOf(items) {
    return items.filter((item) => item.kind !== 'scalar' || cipherOf(item.text)?.type !== 'comment');
}
/** To SOPS, unlike kubectl, `yes` and `on` are text. */
const BOOLEAN = /^(?:true|false)$/i;
/** The type and text that SOPS gives to a scalar that is not encrypted. */
function plaintextOf({ text, plain, tag }) {
    const value = tag ? (0,_yaml_scalars_js__WEBPACK_IMPORTED_MODULE_2__/* .taggedScalar */ .x)(text, tag) : plain ? (0,_yaml_scalars_js__WEBPACK_IMPORTED_MODULE_2__/* .plainScalar */ .d)(text) : text;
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
/** For each kind of key that SOPS knows, the field that names one. */
const NAME_FIELDS = {
    age: 'recipient',
    kms: 'arn',
    gcp_kms: 'resource_id',
    azure_kv: 'vault_url',
    hckms: 'key_id',
    hc_vault: 'vault_address',
    pgp: 'fp',
};
/** `age1…` and `age1pq1…`, but neither an SSH key nor a plugin's, such as `age1yubikey1…`. */
const NATIVE_AGE = /^age1(?:pq1)?[02-9ac-hj-np-z]+$/;
function recipientsOf(metadata) {
    const groups = (0,_core_json_js__WEBPACK_IMPORTED_MODULE_5__/* .listAt */ .gT)(metadata, 'key_groups');
    // Each of several groups holds only a share of the data key.
    const isSplit = groups.length > 1;
    return [metadata, ...groups].flatMap((group) => Object.entries(NAME_FIELDS).flatMap(([kind, field]) => (0,_core_json_js__WEBPACK_IMPORTED_MODULE_5__/* .listAt */ .gT)(group, kind).map((entry) => {
        const name = (0,_core_json_js__WEBPACK_IMPORTED_MODULE_5__/* .textAt */ .$6)(entry, field) ?? '';
        const isNative = kind === 'age' && !isSplit && NATIVE_AGE.test(name);
        return { kind, name, armouredKey: isNative ? (0,_core_json_js__WEBPACK_IMPORTED_MODULE_5__/* .textAt */ .$6)(entry, 'enc') : undefined };
    })));
}
function describeRecipients(recipients) {
    return recipients.map(({ kind, name }) => (kind === 'age' ? name : `${kind} ${name}`)).join(', ') || 'nobody';
}


/***/ })

};
