<?xml version="1.0" encoding="UTF-8"?>
<asnx:module xmlns:asnx="urn:ietf:params:xml:ns:asnx"
             name="Asides">

  <namedType name="Aside">
    <type>
      <sequence>
        <element name="a">
          <type>
            <prefixed type="asnx:NULL">
              <XER>
                <piOrComment text="&lt;?page break=&quot;yes&quot;?>" position="beforeTag"/>
              </XER>
            </prefixed>
          </type>
        </element>
        <element name="b">
          <type>
            <prefixed type="asnx:NULL">
              <XER>
                <piOrComment text="&lt;!--b &amp; c-->" position="beforeValue"/>
              </XER>
            </prefixed>
          </type>
        </element>
        <element name="c">
          <type>
            <prefixed type="asnx:NULL">
              <XER>
                <piOrComment text="&lt;?c?>" position="afterValue"/>
              </XER>
            </prefixed>
          </type>
        </element>
        <element name="d">
          <type>
            <prefixed type="asnx:NULL">
              <XER>
                <piOrComment text="&lt;?d?>" position="afterTag"/>
              </XER>
            </prefixed>
          </type>
        </element>
      </sequence>
    </type>
  </namedType>

</asnx:module>
