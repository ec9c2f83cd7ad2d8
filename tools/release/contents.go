package main

import (
	"errors"
	"fmt"
	"io/fs"
	"os"
	"path/filepath"
	"regexp"
	"slices"
	"strings"
)

// file is a member of an archive.
type file struct {
	name string
	mode fs.FileMode
	data []byte
}

func (s source) archive(target string) (name string, data []byte, err error) {
	system, processor, ok := strings.Cut(target, "/")
	if !ok {
		return "", nil, errors.New("write a target as system/processor, such as linux/amd64")
	}
	env := []string{"GOOS=" + system, "GOARCH=" + processor, "CGO_ENABLED=0"}
	binary, pack, extension := file{name: "taishin", mode: 0o755}, s.tarball, ".tar.gz"
	if system == "windows" {
		binary.name, pack, extension = "taishin.exe", s.zip, ".zip"
	}
	if binary.data, err = s.build(env); err != nil {
		return "", nil, err
	}
	notices, err := s.notices(env)
	if err != nil {
		return "", nil, err
	}
	files, err := s.manual()
	if err != nil {
		return "", nil, err
	}
	name = fmt.Sprintf("taishin-%s-%s-%s", s.version, system, processor)
	data, err = pack(name, append(files, binary, notices))
	return name + extension, data, err
}

func (s source) build(env []string) (data []byte, err error) {
	folder, err := os.MkdirTemp("", "taishin-release")
	if err != nil {
		return nil, err
	}
	defer func() { err = errors.Join(err, os.RemoveAll(folder)) }()
	path, stamp := filepath.Join(folder, "taishin"), "-s -w -X "+module+"/internal/version.release="+s.version
	if _, err := s.run(env, "go", "build", "-trimpath", "-ldflags", stamp, "-o", path, program); err != nil {
		return nil, err
	}
	return os.ReadFile(path)
}

func (s source) manual() (files []file, err error) {
	list, err := s.run(nil, "git", "ls-files", "-z", "README*", "LICEN*", "docs", ":!*.go")
	if err != nil {
		return nil, err
	}
	for name := range strings.SplitSeq(strings.TrimSuffix(list, "\x00"), "\x00") {
		data, err := os.ReadFile(filepath.Join(s.folder, name))
		if err != nil {
			return nil, err
		}
		files = append(files, file{name, 0o644, data})
	}
	return files, nil
}

var licenceName = regexp.MustCompile(`(?i)^(licen[cs]e|copying|notice)`)

// notices gathers the licences of the libraries in the program, which ask to go with it.
func (s source) notices(env []string) (file, error) {
	list, err := s.run(env, "go", "list", "-deps", "-f",
		"{{if .Standard}}Go {{.Root}}{{else if not .Module.Main}}{{.Module.Path}} {{.Module.Dir}}{{end}}", program)
	if err != nil {
		return file{}, err
	}
	notices := file{name: "THIRD-PARTY.txt", mode: 0o644}
	for _, line := range slices.Compact(slices.Sorted(strings.SplitSeq(list, "\n"))) {
		library, folder, _ := strings.Cut(line, " ")
		entries, err := os.ReadDir(folder)
		if err != nil {
			return file{}, err
		}
		for _, e := range entries {
			if !e.IsDir() && licenceName.MatchString(e.Name()) {
				text, err := os.ReadFile(filepath.Join(folder, e.Name()))
				if err != nil {
					return file{}, err
				}
				notices.data = fmt.Appendf(notices.data, "==== %s: %s\n\n%s\n", library, e.Name(), text)
			}
		}
	}
	return notices, nil
}
