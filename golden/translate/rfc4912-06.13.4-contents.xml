<?xml version="1.0" encoding="UTF-8"?>
<asnx:module xmlns:asnx="urn:ietf:params:xml:ns:asnx"
             name="Envelopes">

  <namedValue name="rules" type="asnx:OBJECT-IDENTIFIER" literalValue="2.999.3"/>

  <namedType name="OnlyType">
    <type>
      <constrained type="asnx:OCTET-STRING">
        <contents>
          <containing>
            <type>
              <sequence/>
            </type>
          </containing>
        </contents>
      </constrained>
    </type>
  </namedType>

  <namedType name="OnlyRules">
    <type>
      <constrained type="asnx:BIT-STRING">
        <contents>
          <encodedBy literalValue="2.999.4"/>
        </contents>
      </constrained>
    </type>
  </namedType>

  <namedType name="Both">
    <type>
      <constrained type="asnx:OCTET-STRING">
        <contents>
          <containing type="OnlyType"/>
          <encodedBy value="rules"/>
        </contents>
      </constrained>
    </type>
  </namedType>

</asnx:module>
