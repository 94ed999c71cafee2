// Command plan prints, as JSON, what `docker compose up` would build and run. It reads the compose file, the
// Dockerfiles and .dockerignore with Docker's own libraries.
package main

import (
	"context"
	"encoding/json"
	"io/fs"
	"log"
	"os"
	"path/filepath"

	"github.com/compose-spec/compose-go/v2/cli"
	"github.com/compose-spec/compose-go/v2/types"
	"github.com/moby/buildkit/frontend/dockerfile/parser"
	"github.com/moby/patternmatcher"
	"github.com/moby/patternmatcher/ignorefile"
)

type instruction struct {
	Name  string   `json:"name"`
	Flags []string `json:"flags"`
	Args  []string `json:"args"`
}

type image struct {
	Context string `json:"context"`
	// Files are those of the context that .dockerignore lets through.
	Files        []string      `json:"files"`
	Instructions []instruction `json:"instructions"`
}

type service struct {
	Image       *image                  `json:"image"`
	Command     []string                `json:"command"`
	Environment types.MappingWithEquals `json:"environment"`
}

func check(err error) {
	if err != nil {
		log.Fatal(err)
	}
}

func must[T any](value T, err error) T {
	check(err)
	return value
}

func contextFiles(folder string) (files []string) {
	rules := must(os.Open(filepath.Join(folder, ".dockerignore")))
	defer rules.Close()
	ignored := must(patternmatcher.New(must(ignorefile.ReadAll(rules))))
	check(fs.WalkDir(os.DirFS(folder), ".", func(path string, entry fs.DirEntry, err error) error {
		if err == nil && !entry.IsDir() && !must(ignored.MatchesOrParentMatches(path)) {
			files = append(files, path)
		}
		return err
	}))
	return files
}

func instructionsOf(dockerfile string) (instructions []instruction) {
	file := must(os.Open(dockerfile))
	defer file.Close()
	for _, line := range must(parser.Parse(file)).AST.Children {
		each := instruction{Name: line.Value, Flags: append([]string{}, line.Flags...)}
		for arg := line.Next; arg != nil; arg = arg.Next {
			each.Args = append(each.Args, arg.Value)
		}
		instructions = append(instructions, each)
	}
	return instructions
}

func main() {
	project := must(must(cli.NewProjectOptions(os.Args[1:])).LoadProject(context.Background()))
	images := map[string]*image{}
	built := map[string]service{}
	for name, config := range project.Services {
		if config.Build == nil {
			continue
		}
		dockerfile := filepath.Join(config.Build.Context, config.Build.Dockerfile)
		if images[dockerfile] == nil {
			images[dockerfile] = &image{config.Build.Context, contextFiles(config.Build.Context), instructionsOf(dockerfile)}
		}
		built[name] = service{images[dockerfile], config.Command, config.Environment}
	}
	check(json.NewEncoder(os.Stdout).Encode(built))
}
