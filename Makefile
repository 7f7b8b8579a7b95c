GOLANGCI_LINT_VERSION := v2.15.0
GOLANGCI_LINT := bin/golangci-lint-$(GOLANGCI_LINT_VERSION)/golangci-lint

VERSION ?= $(shell git describe --tags --always --dirty 2>/dev/null || echo devel)
BUILD := -trimpath -ldflags '-s -w -X main.version=$(VERSION)'
PLATFORMS := linux-amd64 linux-arm64 darwin-amd64 darwin-arm64 windows-amd64 windows-arm64
FUZZTIME ?= 10m

export CGO_ENABLED ?= 0

.PHONY: build test cover race lint install bench fuzz dist clean

build:
	go build $(BUILD) -o bin/asnx ./cmd/asnx

test:
	go test ./...

cover:
	mkdir -p bin
	go test -coverpkg=./... -coverprofile=bin/cover.out ./... >/dev/null
	go tool cover -func=bin/cover.out | tail -n 1

race:
	CGO_ENABLED=1 go test -race ./...

lint: $(GOLANGCI_LINT)
	@unformatted=$$(gofmt -l .); test -z "$$unformatted" || { echo "not formatted: $$unformatted"; exit 1; }
	go vet ./...
	$(GOLANGCI_LINT) run

$(GOLANGCI_LINT):
	GOBIN='$(CURDIR)/$(@D)' go install github.com/golangci/golangci-lint/v2/cmd/golangci-lint@$(GOLANGCI_LINT_VERSION)

install:
	go install $(BUILD) ./cmd/asnx

bench:
	go test -run '^$$' -bench . -benchmem ./golden

fuzz:
	for target in $$(go test -list '^Fuzz' ./golden | grep '^Fuzz'); do \
		go test -run '^$$' -fuzz "^$$target$$" -fuzztime $(FUZZTIME) -fuzzminimizetime 2s ./golden || exit 1; \
	done

dist:
	rm -rf dist
	for platform in $(PLATFORMS); do \
		os=$${platform%-*}; suffix=; test $$os != windows || suffix=.exe; \
		CGO_ENABLED=0 GOOS=$$os GOARCH=$${platform#*-} go build $(BUILD) -o dist/asnx-$$platform$$suffix ./cmd/asnx || exit 1; \
	done
	cd dist && if command -v sha256sum >/dev/null; then sha256sum asnx-*; else shasum -a 256 asnx-*; fi > SHA256SUMS

clean:
	rm -rf bin dist
