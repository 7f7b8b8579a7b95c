<s:message xmlns:s="urn:schema" id="2">
 <code>ab</code><code>B</code><code>C</code><code>D</code>
 <body>10</body>
</s:message>
