process.on('exit', () => {
  const { maxRSS, userCPUTime, systemCPUTime } = process.resourceUsage()
  process.stderr.write(`\npeak ${maxRSS} cpu ${Math.round((userCPUTime + systemCPUTime) / 1000)}\n`)
})
