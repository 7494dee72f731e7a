package classroom

import (
	"crypto/tls"
	"html"
	"io"
	"net"
	"net/http"
	"net/http/cookiejar"
	"net/http/httptest"
	"net/url"
	"os"
	"regexp"
	"strings"
	"testing"
)

// withWeb serves the ballot page on loopback.
func withWeb(t testing.TB) func(*Config) {
	return func(c *Config) {
		var err error
		if c.Web.Listener, err = net.Listen("tcp", "127.0.0.1:0"); err != nil {
			t.Fatal(err)
		}
	}
}

// webClient is a browser reduced to cookies and forms.
type webClient struct {
	t      testing.TB
	client *http.Client
	base   string
	// adjust, if set, changes each request.
	adjust   func(*http.Request)
	response *http.Response
	page     string
}

func (c class) phone() *webClient {
	jar, _ := cookiejar.New(nil)
	transport := new(http.Transport)
	c.t.Cleanup(transport.CloseIdleConnections)
	return &webClient{t: c.t, client: &http.Client{Jar: jar, Transport: transport}, base: c.Invitation.Web}
}

func (w *webClient) do(method, path, body string) *webClient {
	w.t.Helper()
	request, err := http.NewRequest(method, w.base+path, strings.NewReader(body))
	if err != nil {
		w.t.Fatal(err)
	}
	request.Header.Set("Content-Type", "application/x-www-form-urlencoded")
	if w.adjust != nil {
		w.adjust(request)
	}
	if w.response, err = w.client.Do(request); err != nil {
		w.t.Fatal(err)
	}
	defer func() { _ = w.response.Body.Close() }()
	page, _ := io.ReadAll(w.response.Body)
	w.page = string(page)
	return w
}

func (w *webClient) open(path string) *webClient { return w.do(http.MethodGet, path, "") }

var (
	firstForm   = regexp.MustCompile(`(?s)<form method="post" action="(\w+)">(.*?)</form>`)
	hiddenField = regexp.MustCompile(`type="hidden" name="(\w+)" value="([^"]*)"`)
	markup      = regexp.MustCompile(`(?s)<style>.*</style>|<[^>]*>`)
)

// press sends the page's first form, with these names and values by turns.
func (w *webClient) press(fields ...string) *webClient {
	w.t.Helper()
	form := firstForm.FindStringSubmatch(w.page)
	if form == nil || !strings.Contains(form[2], `name="`+fields[0]+`"`) {
		w.t.Fatalf("the page has no %q:\n%s", fields[0], w.text())
	}
	values := url.Values{}
	for _, field := range hiddenField.FindAllStringSubmatch(form[2], -1) {
		values.Set(field[1], html.UnescapeString(field[2]))
	}
	for k := 0; k < len(fields); k += 2 {
		values.Set(fields[k], fields[k+1])
	}
	return w.do(http.MethodPost, form[1], values.Encode())
}

func (w *webClient) text() string {
	return strings.Join(strings.Fields(html.UnescapeString(markup.ReplaceAllString(w.page, " "))), " ")
}

func (w *webClient) sees(texts ...string) *webClient {
	w.t.Helper()
	for _, text := range texts {
		if !strings.Contains(w.text(), text) {
			w.t.Fatalf("the page lacks %q:\n%s", text, w.text())
		}
	}
	return w
}

func (w *webClient) hasStatus(status int) *webClient {
	w.t.Helper()
	if w.response.StatusCode != status {
		w.t.Fatalf("%s, want %d:\n%s", w.response.Status, status, w.text())
	}
	return w
}

func TestVotingFromAPhone(t *testing.T) {
	t.Parallel()
	c := startClass(t, withWeb(t))
	teacher, phone := c.teacher(), c.phone().open("").sees("No poll is open")
	teacher.Send("Kp<i>Lunch</i>\rsoup, <script>pie, fish, rice\rh").Sees("0 votes so far")
	phone.open("").sees("<i>Lunch</i>", "<script>pie")
	if strings.Contains(phone.page, "<script") || strings.Contains(phone.page, "<i>") {
		t.Fatalf("a name became markup:\n%s", phone.page)
	}
	for _, step := range [][3]string{
		{"rank", "2", "fish is in place 1"}, {"rank", "1", "in place 2"}, {"rank", "0", "soup is in place 3"}, {"rank", "3", "rice is in place 4"},
		{"tie", "0", "soup is tied in place 2"}, {"up", "3", "rice is in place 2"}, {"untie", "0", "soup is in place 4"},
		{"drop", "2", "fish is left out"}, {"tie", "0", "soup is tied in place 2"}, {"send", "yes", "Your vote is saved"},
	} {
		phone.press(step[0], step[1]).sees(step[2])
	}
	if file := c.pollFile(); !strings.HasSuffix(file, "\n1: rice > soup = \"<script>pie\"\n") {
		t.Fatalf("a confirmed vote is not in\n%s", file)
	}
	if strings.Contains(phone.text(), "wins") {
		t.Fatal("a hidden result reached the phone")
	}
	teacher.Send("s").Sees("rice wins")
	phone.open("").sees("rice wins. 1 vote.").press("revise", "yes").press("clear", "yes").press("rank", "0", "send", "yes").sees("Tap at least one option").press("rank", "0")

	teacher.Send("cp\r\rh").Sees("Class poll", "0 votes so far")
	phone.press("send", "yes").hasStatus(http.StatusConflict).sees("Your earlier vote counts, but was not changed: the poll has closed")
}

func TestThePageRefusesWhatItShould(t *testing.T) {
	t.Parallel()
	c := startClass(t, withWeb(t), func(c *Config) { c.Code, c.Limits.Connections = "owl", 1 })
	teacher := c.teacher()
	openPoll(teacher, shown)
	stranger := c.phone().open("?code=cat").hasStatus(http.StatusForbidden).sees("That code is not right")
	if strings.Contains(stranger.page, "Lunch") {
		t.Error("the poll is shown without the code")
	}
	stranger.do(http.MethodPost, "ballot", "poll=1&ranking=0&send=yes").hasStatus(http.StatusForbidden)

	ready := func() *webClient { return c.phone().open("?code=OWL").press("rank", "0") }
	phone := ready()
	if policy := phone.response.Header.Get("Content-Security-Policy"); !strings.HasPrefix(policy, "default-src 'none'") || strings.Contains(policy, "unsafe") {
		t.Errorf("the content policy is %q", policy)
	}
	for name, value := range map[string]string{"Sec-Fetch-Site": "cross-site", "Origin": "http://elsewhere.example"} {
		phone = ready()
		phone.adjust = func(r *http.Request) { r.Header.Set(name, value) }
		phone.press("send", "yes").hasStatus(http.StatusForbidden)
	}
	phone = ready()
	phone.page = ready().page
	phone.press("send", "yes").hasStatus(http.StatusForbidden)
	for _, ranking := range []string{"0,0", "3", "-1", "0,,1", "x"} {
		ready().press("send", "yes", "ranking", ranking).hasStatus(http.StatusBadRequest)
	}
	ready().press("send", strings.Repeat("x", 1<<13)).hasStatus(http.StatusRequestEntityTooLarge)
	teacher.Sees("poll: 0 votes")

	for range 4 {
		ready().press("send", "yes").sees("Your vote is saved")
	}
	ready().sees("not counted: the poll has all the votes")
}

func TestAPhonesVoteThatCannotBeSavedIsNotConfirmed(t *testing.T) {
	t.Parallel()
	c := startClass(t, withWeb(t))
	openPoll(c.teacher(), shown)
	if err := os.RemoveAll(c.OutputFolder); err != nil {
		t.Fatal(err)
	}
	c.phone().open("").press("rank", "0").press("send", "yes").hasStatus(http.StatusServiceUnavailable).sees("not counted", "Send my vote")
}

func TestAPageWithoutACodeAnswersOnlyToItsOwnName(t *testing.T) {
	t.Parallel()
	phone := startClass(t, withWeb(t)).phone()
	phone.adjust = func(r *http.Request) { r.Host = "elsewhere.example" }
	phone.open("").hasStatus(http.StatusMisdirectedRequest)
}

func TestStalledConnectionsDoNotKeepAPhoneOut(t *testing.T) {
	t.Parallel()
	c := startClass(t, withWeb(t), func(c *Config) { c.Limits.Connections = 1 })
	var stalled []net.Conn
	for range 70 {
		conn, err := net.Dial("tcp", c.Web.Listener.Addr().String())
		if err != nil {
			t.Fatal(err)
		}
		defer func() { _ = conn.Close() }()
		stalled = append(stalled, conn)
	}
	wantClosed(t, stalled[0])
	c.phone().open("").sees("No poll is open")
}

func TestThePageOverHTTPS(t *testing.T) {
	t.Parallel()
	// The test server is only here for its certificate, and a client that trusts it.
	issuer := httptest.NewTLSServer(nil)
	issuer.Close()
	c := startClass(t, withWeb(t), func(c *Config) { c.Web.Certificate = &issuer.TLS.Certificates[0] })
	openPoll(c.teacher(), shown)
	phone := c.phone()
	phone.client.Transport.(*http.Transport).TLSClientConfig = &tls.Config{RootCAs: issuer.Client().Transport.(*http.Transport).TLSClientConfig.RootCAs}
	if cookie := phone.open("").response.Cookies()[0]; !strings.HasPrefix(phone.base, "https://") || !cookie.Secure || !cookie.HttpOnly {
		t.Errorf("%s set the cookie %v", phone.base, cookie)
	}
	phone.press("rank", "1").press("send", "yes").sees("pie wins")
}
