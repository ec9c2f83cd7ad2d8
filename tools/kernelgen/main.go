// Kernelgen writes the vector kernels of the other packages. Each is defined
// here, once, and compiled by package lanes. After changing one, run
//
//	go generate ./tools/kernelgen
package main

//go:generate go run .

import (
	"log"
	"os"
	"path/filepath"

	"github.com/taishin-fem/taishin/tools/kernelgen/lanes"
)

// sources returns every generated file by its path from this folder.
func sources() (map[string]string, error) {
	all := map[string]string{}
	for folder, kernels := range map[string][]*lanes.Kernel{
		"fem/internal/kernel":        {accumulate(1), accumulate(2), accumulate(3), accumulate(4), predict(), advance(), damp(), balance(), largest(), work()},
		"element/internal/kernel":    {planeFrames(), spaceFrames()},
		"hysteresis/internal/kernel": {concreteTrial(), concreteCommit(), steelSharpen(), steelRaise(), steelTrial(), steelCommit()},
		"internal/results/kernel":    {widen()},

		"loadpattern/internal/matching/kernel": {shake(), products()},
	} {
		files, err := lanes.Files(kernels...)
		if err != nil {
			return nil, err
		}
		for name, content := range files {
			all[filepath.Join("..", "..", folder, name)] = content
		}
	}
	return all, nil
}

func main() {
	files, err := sources()
	for path, content := range files {
		if err == nil {
			err = os.MkdirAll(filepath.Dir(path), 0o777)
		}
		if err == nil {
			err = os.WriteFile(path, []byte(content), 0o666)
		}
	}
	if err != nil {
		log.Fatal(err)
	}
}
