<s:message xmlns:s="urn:schema" id="2"><code>AB</code><note lang="en">some <b>bold</b> text</note><body>7</body></s:message>
