export const id = 206;
export const ids = [206];
export const modules = {

/***/ 24206:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  functions: () => (/* binding */ functions)
});

// EXTERNAL MODULE: external "node:crypto"
var external_node_crypto_ = __webpack_require__(77598);
// EXTERNAL MODULE: external "node:net"
var external_node_net_ = __webpack_require__(77030);
// EXTERNAL MODULE: ./src/templates/values/calls.ts
var calls = __webpack_require__(6219);
// EXTERNAL MODULE: ./src/templates/values/characters.ts
var characters = __webpack_require__(48124);
// EXTERNAL MODULE: ./src/templates/values/value.ts
var value = __webpack_require__(2231);
// EXTERNAL MODULE: ./src/templates/functions/define.ts
var functions_define = __webpack_require__(6926);
// EXTERNAL MODULE: ./src/templates/functions/encodings.ts
var encodings = __webpack_require__(13727);
;// CONCATENATED MODULE: ./src/templates/functions/certificates/der.ts
/** As much of ASN.1's DER as certificates and keys need. */
const TAG = {
    boolean: 0x01,
    integer: 0x02,
    bitString: 0x03,
    octetString: 0x04,
    null: 0x05,
    oid: 0x06,
    utf8String: 0x0c,
    printableString: 0x13,
    utcTime: 0x17,
    generalizedTime: 0x18,
    sequence: 0x30,
    set: 0x31,
    /** Context-specific tags, to which the number of the field is added. */
    implicit: 0x80,
    explicit: 0xa0,
};
function der_element(tag, ...parts) {
    const content = Buffer.concat(parts);
    const length = digitsOf(content.length, 256);
    const header = content.length < 0x80 ? length : [0x80 + length.length, ...length];
    return Buffer.concat([Buffer.from([tag, ...header]), content]);
}
function sequence(...parts) {
    return der_element(TAG.sequence, ...parts);
}
function smallInteger(number) {
    return der_element(TAG.integer, Buffer.from([number]));
}
function bitString(bytes, unusedBits = 0) {
    return der_element(TAG.bitString, Buffer.from([unusedBits]), bytes);
}
function oid(dotted) {
    const [first = 0, second = 0, ...rest] = dotted.split('.').map(Number);
    const bytes = [first * 40 + second, ...rest].flatMap((arc) => digitsOf(arc, 128).map((digit, index, digits) => (index < digits.length - 1 ? digit + 0x80 : digit)));
    return der_element(TAG.oid, Buffer.from(bytes));
}
function time(date) {
    const text = date.toISOString().replace(/\.\d+|[-:T]/g, '');
    const isShort = date.getUTCFullYear() >= 1950 && date.getUTCFullYear() < 2050;
    return isShort ? der_element(TAG.utcTime, Buffer.from(text.slice(2))) : der_element(TAG.generalizedTime, Buffer.from(text));
}
function digitsOf(number, base) {
    return number < base ? [number] : [...digitsOf(Math.floor(number / base), base), number % base];
}
function bounds(der) {
    const first = der.readUInt8(1);
    const lengthBytes = first < 0x80 ? 0 : first - 0x80;
    const start = 2 + lengthBytes;
    return [start, start + (lengthBytes === 0 ? first : der.readUIntBE(2, lengthBytes))];
}
function contentOf(der) {
    return der.subarray(...bounds(der));
}
function childrenOf(der) {
    const children = [];
    for (let rest = contentOf(der); rest.length > 0; rest = rest.subarray(bounds(rest)[1])) {
        children.push(rest.subarray(0, bounds(rest)[1]));
    }
    return children;
}
/** The nested element that `path`, a list of child indexes, leads to. */
function descend(der, ...path) {
    return path.reduce((parent, index) => {
        const child = childrenOf(parent).at(index);
        if (child === undefined)
            throw new Error('An element of a DER structure is missing');
        return child;
    }, der);
}
function pem(label, der) {
    return `-----BEGIN ${label}-----\n${der.toString('base64').replace(/.{1,64}/g, '$&\n')}-----END ${label}-----\n`;
}

;// CONCATENATED MODULE: ./src/templates/functions/certificates/keys.ts




const RSA = { steps: 3_000_000, generate: () => (0,external_node_crypto_.generateKeyPairSync)('rsa', { modulusLength: 4096 }) };
const KEY_TYPES = new Map([
    ['', RSA],
    ['rsa', RSA],
    [
        'dsa',
        { steps: 1_500_000, generate: () => (0,external_node_crypto_.generateKeyPairSync)('dsa', { modulusLength: 2048, divisorLength: 256 }) },
    ],
    ['ecdsa', { steps: 1000, generate: () => (0,external_node_crypto_.generateKeyPairSync)('ec', { namedCurve: 'P-256' }) }],
    ['ed25519', { steps: 1000, generate: () => (0,external_node_crypto_.generateKeyPairSync)('ed25519') }],
]);
const CERTIFICATE_KEY = {
    steps: 300_000,
    generate: () => (0,external_node_crypto_.generateKeyPairSync)('rsa', { modulusLength: 2048 }),
};
const STEPS_PER_PARSE = 2000;
function generateKey({ steps, generate }, context) {
    (0,functions_define/* chargeSlowWork */.Bq)(context, steps);
    return generate().privateKey;
}
function readKey(text, budget) {
    budget.step(STEPS_PER_PARSE);
    try {
        return (0,external_node_crypto_.createPrivateKey)(text);
    }
    catch {
        throw new calls/* CallError */.RA('the key is not an unencrypted private key in PEM');
    }
}
function publicKeyInfo(key) {
    return (0,external_node_crypto_.createPublicKey)(key).export({ type: 'spki', format: 'der' });
}
/** The public key itself, without its algorithm. */
function publicKeyBits(key) {
    return contentOf(descend(publicKeyInfo(key), 1)).subarray(1);
}
/** Writes a key in the PEM format that Sprig uses for its type. */
function keyToPem(key) {
    const kind = key.asymmetricKeyType;
    if (kind !== 'dsa') {
        return key.export({ type: kind === 'rsa' ? 'pkcs1' : kind === 'ec' ? 'sec1' : 'pkcs8', format: 'pem' }).toString();
    }
    // Node does not write OpenSSL's traditional form: version, p, q, g, the public and the private number.
    const pkcs8 = key.export({ type: 'pkcs8', format: 'der' });
    const numbers = [...childrenOf(descend(pkcs8, 1, 1)), publicKeyBits(key), contentOf(descend(pkcs8, 2))];
    return pem('DSA PRIVATE KEY', sequence(smallInteger(0), ...numbers));
}

;// CONCATENATED MODULE: ./src/templates/functions/certificates/x509.ts




const OID = {
    commonName: '2.5.4.3',
    subjectKeyId: '2.5.29.14',
    keyUsage: '2.5.29.15',
    alternativeNames: '2.5.29.17',
    basicConstraints: '2.5.29.19',
    authorityKeyId: '2.5.29.35',
    extendedKeyUsage: '2.5.29.37',
    serverAuth: '1.3.6.1.5.5.7.3.1',
    clientAuth: '1.3.6.1.5.5.7.3.2',
};
/** The signature algorithm and hash for each type of signing key, or for its curve. */
const SIGNATURES = {
    rsa: { algorithm: '1.2.840.113549.1.1.11', hash: 'sha256' },
    secp224r1: { algorithm: '1.2.840.10045.4.3.2', hash: 'sha256' },
    prime256v1: { algorithm: '1.2.840.10045.4.3.2', hash: 'sha256' },
    secp384r1: { algorithm: '1.2.840.10045.4.3.3', hash: 'sha384' },
    secp521r1: { algorithm: '1.2.840.10045.4.3.4', hash: 'sha512' },
    ed25519: { algorithm: '1.3.101.112', hash: null },
};
const VERSION_3 = 2;
const DAY_MS = 86_400_000;
/** A certificate in PEM (RFC 5280), for servers and clients alike. Without an issuer it signs itself. */
function issueCertificate(subject, key, issuer) {
    const signer = issuer?.key ?? key;
    const kind = signer.asymmetricKeyDetails?.namedCurve ?? signer.asymmetricKeyType ?? '';
    const signature = SIGNATURES[kind];
    if (signature === undefined)
        throw new calls/* CallError */.RA('only an RSA, ECDSA or Ed25519 key can sign a certificate');
    const algorithm = sequence(oid(signature.algorithm), ...(kind === 'rsa' ? [der_element(TAG.null)] : []));
    const name = nameOf(subject.commonName);
    const authority = issuer && identityOf(issuer.certificate);
    const body = sequence(der_element(TAG.explicit, smallInteger(VERSION_3)), 
    // The first byte keeps the serial number positive and its encoding minimal.
    der_element(TAG.integer, Buffer.from([1]), (0,external_node_crypto_.randomBytes)(16)), algorithm, authority?.name ?? name, validity(subject.days), name, publicKeyInfo(key), der_element(TAG.explicit + 3, sequence(...extensionsOf(subject, key, authority?.keyId))));
    return pem('CERTIFICATE', sequence(body, algorithm, bitString(signatureOf(body, signature.hash, signer))));
}
function signatureOf(body, hash, signer) {
    try {
        return (0,external_node_crypto_.sign)(hash, body, signer);
    }
    catch {
        throw new calls/* CallError */.RA('the key is too short or damaged, and cannot sign');
    }
}
function nameOf(commonName) {
    if (commonName === '')
        return sequence();
    const tag = /[^A-Za-z\d '()+,./:=?-]/.test(commonName) ? TAG.utf8String : TAG.printableString;
    return sequence(der_element(TAG.set, sequence(oid(OID.commonName), der_element(tag, Buffer.from(commonName)))));
}
function validity(days) {
    const start = new Date();
    const end = new Date(start.getTime() + days * DAY_MS);
    if (!(end.getUTCFullYear() >= 0 && end.getUTCFullYear() <= 9999))
        throw new calls/* CallError */.RA('the days are out of range');
    return sequence(time(start), time(end));
}
function extensionsOf(subject, key, authorityKeyId) {
    const yes = der_element(TAG.boolean, Buffer.from([0xff]));
    const extension = (id, value, { critical = false } = {}) => sequence(oid(id), ...(critical ? [yes] : []), der_element(TAG.octetString, value));
    // Digital signature and key encipherment; for an authority also the signing of certificates.
    const usage = subject.isAuthority
        ? bitString(Buffer.from([0b1010_0100]), 2)
        : bitString(Buffer.from([0b1010_0000]), 5);
    const extensions = [
        extension(OID.keyUsage, usage, { critical: true }),
        extension(OID.extendedKeyUsage, sequence(oid(OID.serverAuth), oid(OID.clientAuth))),
        extension(OID.basicConstraints, subject.isAuthority ? sequence(yes) : sequence(), { critical: true }),
    ];
    if (subject.isAuthority) {
        const keyId = (0,external_node_crypto_.createHash)('sha1').update(publicKeyBits(key)).digest();
        extensions.push(extension(OID.subjectKeyId, der_element(TAG.octetString, keyId)));
    }
    if (authorityKeyId)
        extensions.push(extension(OID.authorityKeyId, sequence(der_element(TAG.implicit, authorityKeyId))));
    const names = Buffer.concat([
        ...subject.dnsNames.map((name) => der_element(TAG.implicit + 2, Buffer.from(name))),
        ...subject.addresses.map((address) => der_element(TAG.implicit + 7, address)),
    ]);
    if (names.length > 0) {
        extensions.push(extension(OID.alternativeNames, sequence(names), { critical: subject.commonName === '' }));
    }
    return extensions;
}
/** An authority's subject name and key id, by which the certificates that it signs refer to it. */
function identityOf(certificate) {
    try {
        const body = descend(certificate.raw, 0);
        const fields = childrenOf(body);
        const name = descend(body, fields[0]?.[0] === TAG.explicit ? 5 : 4);
        const extensions = fields
            .filter(([tag]) => tag === TAG.explicit + 3)
            .flatMap((field) => childrenOf(descend(field, 0)));
        const extension = extensions.find((candidate) => descend(candidate, 0).equals(oid(OID.subjectKeyId)));
        return { name, keyId: extension && contentOf(contentOf(descend(extension, -1))) };
    }
    catch {
        // OpenSSL reads extensions only when it needs them, so they may be damaged.
        throw new calls/* CallError */.RA('the certificate of the authority is damaged');
    }
}

;// CONCATENATED MODULE: ./src/templates/functions/certificates/index.ts









const STEPS_PER_SIGNATURE = 10_000;
const STEPS_PER_NAME = 20;
const SUBJECT = ['string', 'any', 'any', 'int'];
const functions = {
    genPrivateKey: (0,functions_define/* plain */.pj)(['string'], (name, context) => {
        const type = KEY_TYPES.get(name);
        if (type === undefined)
            throw new calls/* CallError */.RA('the type must be rsa, dsa, ecdsa or ed25519');
        return keyToPem(generateKey(type, context));
    }),
    buildCustomCert: (0,functions_define/* deriving */.fn)(['string', 'string'], (certificate64, key64, { budget }) => {
        const decode = (text) => (0,characters/* textOf */.b6)((0,encodings/* decodeBase64 */.y4)(text, budget), budget);
        const pair = new Certificate(decode(certificate64), decode(key64));
        readPair(pair, budget);
        return pair;
    }),
    genCA: (0,functions_define/* deriving */.fn)(['string', 'int'], (name, days, context) => issue(authority(name, days), {}, context)),
    genCAWithKey: (0,functions_define/* deriving */.fn)(['string', 'int', 'string'], (name, days, key, context) => issue(authority(name, days), { key }, context)),
    genSelfSignedCert: (0,functions_define/* deriving */.fn)(SUBJECT, (name, ips, hosts, days, context) => issue(leaf(name, ips, hosts, days, context.budget), {}, context)),
    genSelfSignedCertWithKey: (0,functions_define/* deriving */.fn)([...SUBJECT, 'string'], (name, ips, hosts, days, key, context) => issue(leaf(name, ips, hosts, days, context.budget), { key }, context)),
    genSignedCert: (0,functions_define/* deriving */.fn)([...SUBJECT, 'any'], (name, ips, hosts, days, ca, context) => issue(leaf(name, ips, hosts, days, context.budget), { ca }, context)),
    genSignedCertWithKey: (0,functions_define/* deriving */.fn)([...SUBJECT, 'any', 'string'], (name, ips, hosts, days, ca, key, context) => issue(leaf(name, ips, hosts, days, context.budget), { ca, key }, context)),
};
function issue(subject, given, context) {
    const { budget } = context;
    (0,functions_define/* chargeSlowWork */.Bq)(context, STEPS_PER_SIGNATURE);
    const issuer = given.ca === undefined ? undefined : issuerOf(given.ca, budget);
    const key = given.key === undefined ? generateKey(CERTIFICATE_KEY, context) : readKey(given.key, budget);
    return new Certificate(issueCertificate(subject, key, issuer), keyToPem(key));
}
function authority(commonName, days) {
    return { commonName, days, addresses: [], dnsNames: [], isAuthority: true };
}
function leaf(commonName, ips, hosts, days, budget) {
    const texts = (list, argument, wanted, isValid) => (list === null ? [] : (0,calls/* convertArgument */.Fb)('list', list, argument)).map((item, index) => {
        budget.step(STEPS_PER_NAME + (typeof item === 'string' ? item.length : 0));
        if (typeof item === 'string' && isValid(item))
            return item;
        throw new calls/* CallError */.RA(`item ${index + 1} of argument ${argument + 1} is not ${wanted}`);
    });
    const addresses = texts(ips, 1, 'an IP address', (text) => (0,external_node_net_.isIP)(text) !== 0 && !text.includes('%')).map(addressBytes);
    return { commonName, days, addresses, dnsNames: texts(hosts, 2, 'a DNS name in ASCII', characters/* isAscii */.ER), isAuthority: false };
}
function addressBytes(address) {
    if ((0,external_node_net_.isIP)(address) === 4)
        return Buffer.from(address.split('.').map(Number));
    // URL spells an address in hexadecimal groups only, with at most one gap.
    const [head = '', tail = ''] = new URL(`http://[${address}]`).hostname
        .slice(1, -1)
        .split('::')
        .map((half) => half.replace(/:?([\da-f]+)/g, (_, group) => group.padStart(4, '0')));
    const hex = head + tail.padStart(32 - head.length, '0');
    return Buffer.from(hex.replace(/^0{20}ffff/, ''), 'hex');
}
function issuerOf(value, budget) {
    if (!(value instanceof Certificate)) {
        throw (0,calls/* wrongArgument */.vD)(4, 'a certificate', value, 'Make one with "genCA" or "buildCustomCert".');
    }
    const issuer = readPair(value, budget);
    if (!issuer.certificate.checkPrivateKey(issuer.key))
        throw new calls/* CallError */.RA("the authority's key is not its certificate's");
    return issuer;
}
function readPair({ cert, key }, budget) {
    const privateKey = readKey(key, budget);
    try {
        return { certificate: new external_node_crypto_.X509Certificate(cert), key: privateKey };
    }
    catch {
        throw new calls/* CallError */.RA('the certificate is not valid PEM');
    }
}
/** A certificate and its private key, both in PEM. */
class Certificate extends value/* GoValue */.Cs {
    cert;
    key;
    type = 'sprig.certificate';
    kind = 'struct';
    constructor(cert, key) {
        super();
        this.cert = cert;
        this.key = key;
    }
    toString() {
        return `{${this.cert} ${this.key}}`;
    }
    toData() {
        return new Map([
            ['Cert', this.cert],
            ['Key', this.key],
        ]);
    }
    members() {
        return { Cert: (0,calls/* field */.ZZ)(() => this.cert), Key: (0,calls/* field */.ZZ)(() => this.key) };
    }
}


/***/ })

};
