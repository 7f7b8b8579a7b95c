<?xml version="1.0" encoding="UTF-8"?>
<modules>
<asnx:module xmlns:asnx="urn:ietf:params:xml:ns:asnx"
             name="Climber">

  <namedType name="Line">
    <type>
      <expanded name="Rope">
        <module name="Knots"/>
        <type>
          <sequence>
            <element name="fibre">
              <type>
                <tagged number="0">
                  <type explicit="true">
                    <expanded type="asnx:BOOLEAN">
                      <module name="Climber"/>
                    </expanded>
                  </type>
                </tagged>
              </type>
            </element>
            <optional>
              <element name="rest">
                <type>
                  <tagged number="1">
                    <type ancestor="3"/>
                  </tagged>
                </type>
              </element>
            </optional>
          </sequence>
        </type>
      </expanded>
    </type>
  </namedType>

</asnx:module>
<asnx:module xmlns:asnx="urn:ietf:params:xml:ns:asnx"
             name="Knots"
             tagDefault="explicit"/>
</modules>
