package compose

import (
	"os"
	"path/filepath"
	"regexp"
	"slices"
	"strings"
	"testing"
)

const provisioning = "/etc/grafana/provisioning/"

type dataSource struct {
	UID, Type, URL string
	JSONData       struct {
		DerivedFields []struct {
			URL         string
			Target      string `yaml:"datasourceUid"`
			MatcherType string `yaml:"matcherType"`
			Matcher     string `yaml:"matcherRegex"`
		} `yaml:"derivedFields"`
		TracesToLogs struct {
			Query  string
			Custom bool   `yaml:"customQuery"`
			Target string `yaml:"datasourceUid"`
		} `yaml:"tracesToLogsV2"`
	} `yaml:"jsonData"`
}

type reference struct{ UID, Type string }

type dashboard struct {
	Templating struct {
		List []struct {
			Name       string
			Datasource *reference
		}
	}
	Panels []struct {
		Title      string
		Datasource reference
		Targets    []struct {
			Expr       string
			Datasource reference
		}
	}
}

// dataSources gives the provisioned data sources by type.
func (s stack) dataSources() map[string]dataSource {
	var file struct{ Datasources []dataSource }
	s.decode(s.mounted("grafana", provisioning+"datasources/spanlog.yaml"), &file)
	byType := map[string]dataSource{}
	for _, source := range file.Datasources {
		byType[source.Type] = source
	}
	return byType
}

// provisioned follows Grafana's rule for a provisioned string: $$ is a dollar sign, and any other
// variable comes from the environment that compose gave the container, or is empty.
func (s stack) provisioned(text string) string {
	return os.Expand(text, func(name string) string {
		if name == "$" {
			return "$"
		}
		if value := s.service("grafana").Environment[name]; value != nil {
			return *value
		}
		return ""
	})
}

func TestDataSourceAddresses(t *testing.T) {
	s := load(t)
	sources := s.dataSources()
	s.reaches("grafana", s.provisioned(sources["loki"].URL), "loki", "http", "")
	s.reaches("grafana", s.provisioned(sources["jaeger"].URL), "jaeger", "query", "")
}

func TestLinksKeepTheirVariables(t *testing.T) {
	s := load(t)
	loki, jaeger := s.dataSources()["loki"], s.dataSources()["jaeger"]
	if len(loki.JSONData.DerivedFields) != 1 {
		t.Fatal("Loki needs one derived field, the link to a trace")
	}
	toTrace, toLogs := loki.JSONData.DerivedFields[0], jaeger.JSONData.TracesToLogs
	s.equal("the target of a line's link", toTrace.Target, jaeger.UID)
	s.equal("the query of a line's link", s.provisioned(toTrace.URL), "${__value.raw}")
	s.equal("the target of a span's link", toLogs.Target, loki.UID)
	s.equal("customQuery of a span's link", toLogs.Custom, true)
	s.equal("the query of a span's link", s.provisioned(toLogs.Query), `{service_name=~".+"} | trace_id="${__span.traceId}"`)
}

// Grafana links the value of the first label in whose name it finds the pattern, anywhere.
func TestTraceLinkTakesOnlyTheTraceID(t *testing.T) {
	s := load(t)
	link := s.dataSources()["loki"].JSONData.DerivedFields[0]
	s.equal("the matcher's type", link.MatcherType, "label")
	pattern := regexp.MustCompile(s.provisioned(link.Matcher))
	for _, label := range []string{"trace_id", "parent_trace_id", "attr_trace_id", "trace_id_old", "span_id"} {
		s.equal("whether the link takes "+label, pattern.MatchString(label), label == "trace_id")
	}
}

func TestDashboards(t *testing.T) {
	s := load(t)
	var file struct {
		Providers []struct{ Options struct{ Path string } }
	}
	s.decode(s.mounted("grafana", provisioning+"dashboards/spanlog.yaml"), &file)
	var files []string
	for _, provider := range file.Providers {
		found, _ := filepath.Glob(filepath.Join(s.mounted("grafana", s.provisioned(provider.Options.Path)), "*.json"))
		files = append(files, found...)
	}
	if home := s.mounted("grafana", s.env("grafana", "GF_DASHBOARDS_DEFAULT_HOME_DASHBOARD_PATH")); !slices.Contains(files, home) {
		t.Errorf("the home dashboard %s is not among %v", home, files)
	}
	for _, file := range files {
		var board dashboard
		s.decode(file, &board)
		s.checkDashboard(board)
	}
}

// A dashboard is not expanded when it is provisioned, so each $ must begin one of its own variables.
func (s stack) checkDashboard(board dashboard) {
	sources := s.dataSources()
	exists := func(user string, source reference) {
		if source.UID == "" || sources[source.Type].UID != source.UID {
			s.Errorf("%s uses the unknown data source %v", user, source)
		}
	}
	var variables []string
	for _, variable := range board.Templating.List {
		variables = append(variables, variable.Name)
		if variable.Datasource != nil {
			exists(variable.Name, *variable.Datasource)
		}
	}
	if len(board.Panels) == 0 {
		s.Error("a dashboard has no panels")
	}
	for _, panel := range board.Panels {
		exists(panel.Title, panel.Datasource)
		for _, target := range panel.Targets {
			exists(panel.Title, target.Datasource)
			for _, use := range regexp.MustCompile(`\$\{?\w*`).FindAllString(target.Expr, -1) {
				if !slices.Contains(variables, strings.TrimLeft(use, "${")) {
					s.Errorf("%s uses the unknown variable %s", panel.Title, use)
				}
			}
		}
	}
}
