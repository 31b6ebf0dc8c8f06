// Written for any browser, since an old one cannot even parse the page's other scripts.
// These two features came last of those that the page uses: see page.needs-browser.
if (!(window.Promise && Promise.withResolvers && CSS.supports("zoom", "1"))) {
  document.getElementById("too-old").style.display = "block";
  document.getElementById("page").style.display = "none";
  window.isTooOld = true;
}
