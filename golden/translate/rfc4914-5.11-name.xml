<?xml version="1.0" encoding="UTF-8"?>
<asnx:module xmlns:asnx="urn:ietf:params:xml:ns:asnx"
             name="Badges">

  <namedType name="Badge">
    <type>
      <sequence>
        <element name="given">
          <type>
            <prefixed type="asnx:NULL">
              <XER>
                <name newName="Given"/>
              </XER>
            </prefixed>
          </type>
        </element>
        <element name="first">
          <type>
            <prefixed type="asnx:NULL">
              <XER>
                <name conversion="capitalized"/>
              </XER>
            </prefixed>
          </type>
        </element>
        <element name="small">
          <type>
            <prefixed type="asnx:NULL">
              <XER>
                <name conversion="uncapitalized"/>
              </XER>
            </prefixed>
          </type>
        </element>
        <element name="upper">
          <type>
            <prefixed type="asnx:NULL">
              <XER>
                <name conversion="uppercased"/>
              </XER>
            </prefixed>
          </type>
        </element>
        <element name="lower">
          <type>
            <prefixed type="asnx:NULL">
              <XER>
                <name conversion="lowercased"/>
              </XER>
            </prefixed>
          </type>
        </element>
      </sequence>
    </type>
  </namedType>

</asnx:module>
