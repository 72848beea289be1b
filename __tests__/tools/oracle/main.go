// The oracle renders templates with Go's text/template and Sprig, so that ours can be compared with the real thing.
// It reads one JSON request a line and answers each with one line.
package main

import (
	"bufio"
	"bytes"
	"encoding/json"
	"fmt"
	"io"
	"log"
	"os"
	"sort"
	"strings"
	"text/template"

	"github.com/Masterminds/sprig/v3"
	"sigs.k8s.io/yaml"
)

type request struct {
	Template string `json:"template"`
	Values   any    `json:"values"`
}

// Output is base64 in JSON, because a template may print bytes that are not UTF-8.
type answer struct {
	Output []byte `json:"output"`
	Error  string `json:"error,omitempty"`
}

func functions() template.FuncMap {
	all := sprig.TxtFuncMap()
	names := make([]string, 0, len(all))
	for name := range all {
		names = append(names, name)
	}
	sort.Strings(names)
	all["sprigNames"] = func() []string { return names }
	all["toYaml"] = func(value any) (string, error) {
		text, err := yaml.Marshal(value)
		return strings.TrimSuffix(string(text), "\n"), err
	}
	return all
}

func render(asked request, funcs template.FuncMap) (result answer) {
	defer func() {
		if cause := recover(); cause != nil {
			result = answer{Error: fmt.Sprint("panic: ", cause)}
		}
	}()
	used := template.FuncMap{}
	for name, function := range funcs {
		if strings.Contains(asked.Template, name) {
			used[name] = function
		}
	}
	parsed, err := template.New("case").Funcs(used).Option("missingkey=error").Parse(asked.Template)
	if err != nil {
		return answer{Error: err.Error()}
	}
	var output bytes.Buffer
	if err := parsed.Execute(&output, asked.Values); err != nil {
		return answer{Error: err.Error()}
	}
	return answer{Output: output.Bytes()}
}

func main() {
	funcs := functions()
	requests := json.NewDecoder(os.Stdin)
	stdout := bufio.NewWriter(os.Stdout)
	defer stdout.Flush()
	answers := json.NewEncoder(stdout)
	for {
		var asked request
		if err := requests.Decode(&asked); err == io.EOF {
			return
		} else if err != nil {
			log.Fatal(err)
		}
		if err := answers.Encode(render(asked, funcs)); err != nil {
			log.Fatal(err)
		}
	}
}
