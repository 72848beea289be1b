export const id = 921;
export const ids = [921];
export const modules = {

/***/ 40921:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  findBase: () => (/* binding */ findBase)
});

// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(73024);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
// EXTERNAL MODULE: ./node_modules/@actions/core/lib/core.js + 7 modules
var core = __webpack_require__(46530);
// EXTERNAL MODULE: ./src/core/json.ts
var json = __webpack_require__(86153);
// EXTERNAL MODULE: ./src/core/problems.ts
var problems = __webpack_require__(68155);
// EXTERNAL MODULE: ./src/github/ask.ts
var ask = __webpack_require__(134);
// EXTERNAL MODULE: ./src/github/event.ts + 1 modules
var github_event = __webpack_require__(57612);
// EXTERNAL MODULE: ./src/sources/git/git.ts
var git = __webpack_require__(90753);
// EXTERNAL MODULE: ./src/sources/git/origin.ts
var git_origin = __webpack_require__(23163);
// EXTERNAL MODULE: ./node_modules/@actions/exec/lib/exec.js + 5 modules
var exec = __webpack_require__(22876);
// EXTERNAL MODULE: ./src/core/programs.ts
var programs = __webpack_require__(96894);
// EXTERNAL MODULE: ./src/sources/ancestry.ts
var ancestry = __webpack_require__(35373);
// EXTERNAL MODULE: ./src/sources/git/checkout.ts
var checkout = __webpack_require__(91229);
;// CONCATENATED MODULE: ./src/action/job-checkout.ts







/** How many more commits to fetch at each try for the point where two histories meet. */
const DEEPEN_STEPS = [50, 1000];
async function openCheckout(options, token) {
    const { env } = options;
    const git = (0,checkout.checkoutOf)(options)?.with({ launch: execInJob });
    const result = await git?.attempt(['rev-parse', '--verify', 'HEAD']);
    if (git === undefined || !result?.ok) {
        const reason = result ? `: ${result.reason}` : '';
        throw new problems/* UserError */.yo(`Cannot compare with the base commit without a git checkout${reason}`, {
            hint: 'Run actions/checkout first (in a container, after installing git), or give "kubeconfig" to compare with the cluster.',
        });
    }
    const head = result.stdout.trim();
    const [parents, name] = await Promise.all([(0,ancestry/* parentsOf */.fY)(git, head), (0,checkout.repositoryName)(git)]);
    const isOwn = head === env.GITHUB_SHA || name === env.GITHUB_REPOSITORY?.toLowerCase();
    const origin = new git_origin/* Origin */.$(git, { env, githubToken: token });
    return { git, origin, head, parents, otherRepository: isOwn ? undefined : name };
}
/** Fetches a base commit if the checkout lacks it. */
async function requireBase({ origin }, commit) {
    const reason = await origin.obtain(commit);
    if (reason === undefined)
        return;
    throw new problems/* UserError */.yo(`Cannot fetch the base commit ${commit.slice(0, 7)}: ${reason}`, {
        hint: 'The job needs the permission "contents: read". With "fetch-depth: 0", actions/checkout brings every commit.',
    });
}
/** The newest commit that the head and `other` have in common. A shallow clone is deepened to find it. */
async function findMergeBase({ git, origin, head }, other) {
    for (const count of [0, ...DEEPEN_STEPS]) {
        if (count > 0 && !(await origin.deepen([head, other], count)))
            break;
        const found = await git.ask(['merge-base', head, other]);
        if (found !== undefined)
            return found;
    }
    return undefined;
}
/**
 * Runs a program through the toolkit, and names the command in the runner's debug log. The toolkit cannot stop a
 * child, so this is for commands that end by themselves.
 */
const execInJob = async (program, args, { env, cwd }) => {
    if (core.isDebug())
        core.debug([program, ...args].join(' '));
    const variables = Object.entries((0,programs/* childEnvironment */.Qc)(env)).map(([name, value]) => [name, value ?? '']);
    const settings = { cwd, env: Object.fromEntries(variables), silent: true, ignoreReturnCode: true };
    // The toolkit splits an unquoted path at its spaces.
    const { exitCode, stdout, stderr } = await (0,exec/* getExecOutput */.H)(`"${(0,programs/* findProgram */.Kp)(program, env)}"`, [...args], settings);
    return { status: exitCode, timedOut: false, stdout, stderr };
};

;// CONCATENATED MODULE: ./src/action/base.ts










/** The commit that `against: base` compares with, fetched if the checkout lacks it. The work tree stays as it is. */
async function findBase(options, { token, warn }) {
    const { env, workspace, clusterFile } = options;
    // The run itself says that the cluster file is missing, and names those nearby.
    if (!(0,external_node_fs_.existsSync)((0,external_node_path_.resolve)(workspace, clusterFile)))
        return 'HEAD';
    if (token !== '')
        core.setSecret((0,git_origin/* basicCredential */.g)(token));
    const checkout = await openCheckout(options, token);
    const payload = (0,github_event/* readPayload */.r)(env.GITHUB_EVENT_PATH);
    const pull = pullRequestIn(payload, options);
    const job = { options, token, warn };
    const base = await (pull ? baseOfPullRequest(checkout, pull, job) : baseOfCommits(checkout, payload, warn));
    if (base === undefined)
        return git/* NO_COMMIT */.U2;
    await requireBase(checkout, base);
    return base;
}
/** A push or a merge queue may bring several commits. Any other event is about the last one. */
async function baseOfCommits(checkout, payload, warn) {
    const before = commitAt(payload, 'before') ?? commitAt(payload, 'merge_group', 'base_sha');
    if (before === undefined)
        return checkout.parents[0];
    const reason = await checkout.origin.obtain(before);
    if (reason === undefined)
        return before;
    const cause = checkout.otherRepository
        ? `The cluster file is in ${checkout.otherRepository}, and the event's commits are not`
        : `The commit before this push, ${before.slice(0, 7)}, cannot be fetched (${reason})`;
    warn({ message: `${cause}, so the diff shows only what the last commit changed`, severity: 'notice' });
    return checkout.parents[0];
}
/** `pull_request`, `pull_request_review`. Other events check out the default branch unless they are told otherwise. */
const CHECKS_OUT_THE_MERGE = /^pull_request(?!_target)/;
const UNKNOWN_BASE = 'GitHub did not say which branch the pull request is for';
const UNKNOWN_BASE_HINT = 'Give the job the permission "pull-requests: read".';
/** Throws unless the checkout is that pull request, or a diff of something else would replace its review. */
async function baseOfPullRequest(checkout, fromEvent, job) {
    const { options, token, warn } = job;
    const { head, parents, origin } = checkout;
    const { GITHUB_EVENT_NAME: eventName = '', GITHUB_SHA: eventCommit } = options.env;
    // A merge commit's first parent is the base that was merged, which may be hours newer than the one in the event.
    const [mergedBase, mergedHead] = parents;
    const isMergeOf = (commit) => commit !== undefined && commit === mergedHead;
    if (isMergeOf(fromEvent.head))
        return mergedBase;
    const pull = await withDetailsFromApi(fromEvent, options, token);
    if (isMergeOf(pull.head))
        return mergedBase;
    if (head !== pull.head) {
        if (head === eventCommit && (CHECKS_OUT_THE_MERGE.test(eventName) || pull.isMerged)) {
            if (mergedHead !== undefined)
                return mergedBase;
        }
        else {
            // The branch may have moved since the event, or an earlier step may have committed on top of it.
            const latest = pull.number === undefined ? undefined : await origin.resolve(`refs/pull/${pull.number}/head`);
            if (isMergeOf(latest))
                return mergedBase;
            if (head !== latest && !(await buildsOn(checkout, pull.head ?? latest)))
                throw wrongCheckout(checkout, pull);
        }
    }
    if (pull.base !== undefined)
        return branchPoint(checkout, pull.base, warn);
    if (eventCommit === undefined || eventCommit === head)
        throw new problems/* UserError */.yo(UNKNOWN_BASE, { hint: UNKNOWN_BASE_HINT });
    const message = `${UNKNOWN_BASE}, so it is compared with the default branch`;
    warn({ message, hint: UNKNOWN_BASE_HINT, severity: 'notice' });
    return branchPoint(checkout, eventCommit, warn);
}
async function buildsOn(checkout, commit) {
    if (commit === undefined || (await checkout.origin.obtain(commit)) !== undefined)
        return false;
    return (await findMergeBase(checkout, commit)) === commit;
}
/** With the branch itself checked out, the tip of the base would show others' later work as if it were undone. */
async function branchPoint(checkout, base, warn) {
    await requireBase(checkout, base);
    const found = await findMergeBase(checkout, base);
    if (found !== undefined)
        return found;
    warn({
        message: 'Cannot find where this branch left its base, so the diff may also show changes made to the base since',
        hint: 'Let actions/checkout take the merge commit, as it does without "ref", or give it "fetch-depth: 0".',
    });
    return base;
}
function wrongCheckout({ head, otherRepository }, pull) {
    const name = pull.number === undefined ? 'the pull request' : `pull request #${pull.number}`;
    if (otherRepository !== undefined) {
        return new problems/* UserError */.yo(`The cluster file is in another repository, ${otherRepository}, where ${name} has no base`, {
            hint: 'Compare with the cluster ("against: cluster"), or use "command: validate".',
        });
    }
    const ref = pull.number === undefined ? pull.head : `refs/pull/${pull.number}/merge`;
    const message = `The diff cannot be made, since ${name} is not checked out: the cluster file is at ${head.slice(0, 7)}`;
    const hint = `Give actions/checkout "ref: ${ref}" (see docs/checkouts.md). ` +
        'A cluster file in another repository can only be compared with the cluster.';
    return new problems/* UserError */.yo(message, { hint });
}
/** A whole commit id from an event. Anything else must not reach git's command line. */
function commitAt(payload, ...path) {
    const text = (0,json/* textAt */.$6)(payload, ...path) ?? '';
    return git/* COMMIT_ID */.Gw.test(text) && text !== git/* NO_COMMIT */.U2 ? text : undefined;
}
/** The event's pull request, if any. `issue_comment` names neither commit, and a fork's `workflow_run` no base. */
function pullRequestIn(payload, { env }) {
    const { name, pullRequest: number, head, headLabel } = (0,github_event/* readEvent */.j)(env);
    if (name === 'merge_group')
        return undefined;
    const own = (0,json/* dig */.rO)(payload, 'pull_request');
    const pull = own ?? (0,json/* listAt */.gT)(payload, 'workflow_run', 'pull_requests').find((each) => (0,json/* numberAt */.tk)(each, 'number') === number);
    if ((number ?? head ?? headLabel) === undefined || (own !== undefined && head === undefined))
        return undefined;
    const ids = { head: head ?? null, base: (0,json/* textAt */.$6)(pull, 'base', 'sha') ?? null };
    return { number, head: commitAt(ids, 'head'), base: commitAt(ids, 'base'), isMerged: (0,json/* dig */.rO)(own, 'merged') === true };
}
/** Fills in from GitHub's API what the event left out. What GitHub does not tell stays unknown. */
async function withDetailsFromApi(pull, { env }, token) {
    if (pull.head !== undefined && pull.base !== undefined)
        return pull;
    const event = (0,github_event/* readEvent */.j)(env);
    const found = await (0,ask/* askGithub */.f)(event, token, async (api) => {
        const { pullRequest, head, headLabel } = event;
        const number = pullRequest ?? (headLabel === undefined ? undefined : await api.findOpenPullRequest(headLabel, head));
        return number === undefined ? null : { number, ...(await api.commitsOf(number)) };
    });
    const [head, base] = [pull.head ?? commitAt(found, 'head'), pull.base ?? commitAt(found, 'base')];
    return { ...pull, number: pull.number ?? (0,json/* numberAt */.tk)(found, 'number'), head, base };
}


/***/ }),

/***/ 23163:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $: () => (/* binding */ Origin),
/* harmony export */   g: () => (/* binding */ basicCredential)
/* harmony export */ });
const FETCH = ['fetch', '--quiet', '--no-tags', '--no-recurse-submodules'];
/** A fetch has no time limit, since repositories are of any size, but git gives up on a server that stalls. */
const STALL_LIMIT = [
    ['http.lowSpeedLimit', '1'],
    ['http.lowSpeedTime', '60'],
];
/** The base64 credential that follows "basic" in the Authorization header with which git logs in to GitHub. */
function basicCredential(token) {
    return Buffer.from(`x-access-token:${token}`).toString('base64');
}
/** Brings into a checkout what it lacks, from the server that it was cloned from. No branch or tag moves. */
class Origin {
    git;
    /** Sends the job's token, for a checkout with `persist-credentials: false`. Absent outside a job. */
    gitWithToken;
    needsToken = false;
    constructor(git, { env, githubToken }) {
        this.git = git.with({ settings: STALL_LIMIT });
        if (!githubToken || !env.GITHUB_SERVER_URL)
            return;
        // The header goes to GitHub alone. The empty value first drops one that the checkout kept: GitHub refuses two.
        const key = `http.${env.GITHUB_SERVER_URL.replace(/\/$/, '')}/.extraheader`;
        const header = `AUTHORIZATION: basic ${basicCredential(githubToken)}`;
        this.gitWithToken = this.git.with({ settings: ['', header].map((value) => [key, value]) });
    }
    /** Fetches a commit unless the checkout has it. Returns the reason if that fails, and else undefined. */
    async obtain(commit) {
        if ((await this.git.findCommit(commit)) !== undefined)
            return undefined;
        const depth = (await this.isShallow()) ? ['--depth=1'] : [];
        const { ok, reason } = await this.send([...FETCH, ...depth, 'origin', commit]);
        return ok ? undefined : reason;
    }
    /** Fetches `count` more ancestors of each commit. False when there are no more to be had. */
    async deepen(commits, count) {
        if (!(await this.isShallow()))
            return false;
        // Deepen from the shallow boundary: the server knows those commits, but perhaps not ones that a step made since.
        const boundaries = (await this.git.run(['rev-list', '--max-parents=0', ...commits])).split('\n');
        return (await this.send([...FETCH, `--deepen=${count}`, 'origin', ...boundaries])).ok;
    }
    /** The commit that a ref such as `refs/pull/7/head` is at on the server. */
    async resolve(ref) {
        return (await this.send(['ls-remote', 'origin', ref])).stdout.split('\t', 1)[0] || undefined;
    }
    /** Fetches into a partial clone, in one request, the blobs with these ids, or trees without their blobs. */
    async fetchObjects(ids) {
        // `remote.upstream.promisor true`
        const promisors = await this.git.ask(['config', '--get-regexp', String.raw `^remote\..*\.promisor$`]);
        const remote = /^remote\.(.+)\.promisor /.exec(promisors ?? '')?.[1] ?? 'origin';
        const args = [...FETCH, '--no-write-fetch-head', '--filter=blob:none', '--stdin', '--', remote];
        // Told which commits we have, the server would leave out the very objects that we lack.
        return this.send(args, { input: `${ids.join('\n')}\n`, settings: [['fetch.negotiationAlgorithm', 'noop']] });
    }
    /** Only a shallow clone is fetched with a depth, which would cut off the history of a full one. */
    async isShallow() {
        return (await this.git.ask(['rev-parse', '--is-shallow-repository'])) === 'true';
    }
    async send(args, { input, settings } = {}) {
        // A pack may hold deltas against objects that a partial clone lacks.
        const variables = { GIT_NO_LAZY_FETCH: '0' };
        const attempt = (git) => git.with({ settings, variables }).attempt(args, { input });
        if (this.gitWithToken && this.needsToken)
            return attempt(this.gitWithToken);
        const first = await attempt(this.git);
        if (first.ok || this.gitWithToken === undefined)
            return first;
        const second = await attempt(this.gitWithToken);
        this.needsToken = second.ok;
        return second;
    }
}


/***/ })

};
